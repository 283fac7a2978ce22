package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.objects.Accessor;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** One way of seeing through a {@link Wrapper}. What it takes and gives is the viewer's. */
abstract class View implements Traps {
    final Wrapper wrapper;
    final GraalRealm viewer;
    final GraalRealm home;
    final JSDynamicObject target;

    View(Wrapper wrapper, GraalRealm home) {
        this.wrapper = wrapper;
        this.home = home;
        viewer = wrapper.viewer;
        target = wrapper.target;
    }

    /** Calls or constructs the target. */
    Object call(HostCall call) {
        Object[] arguments = Arrays.stream(call.arguments()).map(this::toHome).toArray();
        return fromHome(() -> call.newTarget() == null
                ? JSRuntime.call(target, toHome(call.self()), arguments)
                : JSRuntime.construct(target, arguments));
    }

    final Object toHome(Object value) {
        return Wrapper.pass(value, viewer, home, false);
    }

    /** A waiver passes on to all that is reached through it. */
    final Object toViewer(Object value) {
        return Wrapper.pass(value, home, viewer, wrapper.waived);
    }

    /** Works with the rights of the object's owner, since its script may run. */
    final <T> T atHome(Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        try {
            home.enter(home, () -> {
                result.add(work.get());
                return Undefined.instance;
            });
        } catch (ThrownValue thrown) {
            // Another origin's window refuses the viewer, and not the page in whose name it asks.
            if (!wrapper.choice().grantsAccess()
                    && thrown.value() instanceof JsObject error
                    && error.className().equals("DOMException")) {
                throw new DomException(
                        error.get("name").toText(), error.get("message").toText());
            }
            throw thrown;
        }
        return result.get(0);
    }

    final Object fromHome(Supplier<Object> work) {
        return toViewer(atHome(work));
    }

    final ThrownValue error(String message) {
        return new ThrownValue(viewer.construct("Error", message));
    }

    static PropertyDescriptor convert(PropertyDescriptor property, UnaryOperator<Object> pass) {
        PropertyDescriptor copy = PropertyDescriptor.createEmpty();
        if (property.hasValue()) {
            copy.setValue(pass.apply(property.getValue()));
        }
        if (property.hasGet() || property.hasSet()) {
            copy.setAccessor(new Accessor(
                    property.hasGet() ? pass.apply(property.getGet()) : null,
                    property.hasSet() ? pass.apply(property.getSet()) : null));
        }
        if (property.hasWritable()) {
            copy.setWritable(property.getWritable());
        }
        if (property.hasEnumerable()) {
            copy.setEnumerable(property.getEnumerable());
        }
        if (property.hasConfigurable()) {
            copy.setConfigurable(property.getConfigurable());
        }
        return copy;
    }
}
