package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import dev.cutaway.internal.renderer.bindings.JsObject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The object as its owner has made it: between equals, or after a waiver. */
final class TransparentView extends View {
    TransparentView(Wrapper wrapper, GraalRealm home) {
        super(wrapper, home);
    }

    /** {@code await} works on the owner's promise, since Firefox makes its two resolving functions on the owner's side. */
    @Override
    Object call(HostCall call) {
        if (!viewer.isCompartment()
                || call.arguments().length != 2
                || !Arrays.stream(call.arguments()).allMatch(TransparentView::isResolver)) {
            return super.call(call);
        }
        Object[] exported = Arrays.stream(call.arguments())
                .map(each -> viewer.raw(viewer.compartment().export((JsObject) viewer.wrap(each), home, "", true)))
                .toArray();
        return super.call(new HostCall(call.self(), exported, call.newTarget(), call.current(), call.incumbent()));
    }

    private static boolean isResolver(Object value) {
        return value instanceof JSFunctionObject function
                && function.getFunctionData().isBuiltin()
                && function.getFunctionData().getName().isEmpty();
    }

    @Override
    public Object get(Access access, Object receiver) {
        return fromHome(() -> JSObject.get(target, access.key()));
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean set(Access access, Object value, Object receiver) {
        if (Wrapper.of(receiver) != wrapper && receiver instanceof JSObject heir) {
            return JSRuntime.createDataProperty(heir, access.key(), value);
        }
        return atHome(() -> super.set(access.on(target), toHome(value), target));
    }

    @Override
    public boolean has(Access access) {
        return atHome(() -> super.has(access.on(target)));
    }

    @Override
    public boolean delete(Access access) {
        return atHome(() -> super.delete(access.on(target)));
    }

    @Override
    public @Nullable PropertyDescriptor describe(Access access) {
        return atHome(() -> Optional.ofNullable(super.describe(access.on(target))))
                .map(property -> convert(property, this::toViewer))
                .orElse(null);
    }

    @Override
    public boolean define(Access access, PropertyDescriptor descriptor) {
        return atHome(() -> super.define(access.on(target), convert(descriptor, this::toHome)));
    }

    @Override
    public List<Object> ownKeys(Access access) {
        return atHome(() -> super.ownKeys(access.on(target)));
    }

    @Override
    public Object prototype(Access access) {
        return fromHome(() -> super.prototype(access.on(target)));
    }

    @Override
    public boolean setPrototype(Access access, JSDynamicObject prototype) {
        return atHome(() -> super.setPrototype(access.on(target), (JSDynamicObject) toHome(prototype)));
    }
}
