package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A WindowProxy or a Location: see {@link OriginGuardedObject}. The proxy's own target only keeps the language's invariants. */
final class GuardedTraps implements Traps {
    private final OriginGuardedObject guarded;

    /** The object whose non-configurable properties the proxy's target repeats, as the language demands. */
    private @Nullable JSDynamicObject mirrored;

    GuardedTraps(OriginGuardedObject guarded) {
        this.guarded = guarded;
    }

    /** The same access on the real object, if the caller may reach it. */
    @SuppressWarnings("ReferenceEquality")
    private Optional<Access> forward(Access access) {
        Optional<JSDynamicObject> real =
                guarded.target(access.caller()).map(target -> ((GraalObject) target.wrapper(access.caller())).raw());
        if (mirrored != null && mirrored != real.orElse(null)) {
            for (Object key : List.copyOf(JSObject.ownPropertyKeys(access.target()))) {
                Properties.define(access.target(), key, Undefined.instance, JSAttributes.getDefault());
                JSObject.delete(access.target(), key);
            }
            mirrored = null;
        }
        return real.map(access::on);
    }

    private Optional<Object> child(Access access) {
        return access.isIndex() ? access.itemOf(guarded.indexed()).map(access.caller()::raw) : Optional.empty();
    }

    /** No script may define such a key, whether or not there is a frame for it. */
    private boolean isFrameIndex(Access access) {
        return access.isIndex() && guarded.interfaceName().equals("Window");
    }

    private DomException denied(Access access) {
        return guarded.accessDenied(access.caller(), access.name().orElse("Symbol"));
    }

    private PropertyDescriptor crossOrigin(Access access) {
        return access.caller().crossOrigin().describe(guarded, access).orElseThrow(() -> denied(access));
    }

    private Object callAccessor(Access access, @Nullable Object accessor, Object receiver, Object... arguments) {
        if (!(accessor instanceof JSFunctionObject)) {
            throw denied(access);
        }
        return JSRuntime.call(accessor, receiver, arguments);
    }

    @Override
    public Object get(Access access, Object receiver) {
        access.name().ifPresent(name -> guarded.willUse(access.caller(), name));
        Optional<Access> real = forward(access);
        Optional<Object> child = child(access);
        if (child.isPresent() || real.isPresent()) {
            return child.orElseGet(() -> Traps.super.get(real.orElseThrow(), receiver));
        }
        PropertyDescriptor property = crossOrigin(access);
        return property.isDataDescriptor() ? property.getValue() : callAccessor(access, property.getGet(), receiver);
    }

    @Override
    public boolean set(Access access, Object value, Object receiver) {
        access.name()
                .filter(guarded.crossOriginWrites()::contains)
                .ifPresent(name -> guarded.willUse(access.caller(), name));
        Access real = forward(access).orElse(null);
        if (real == null) {
            callAccessor(access, crossOrigin(access).getSet(), receiver, value);
            return true;
        }
        if (isFrameIndex(access)) {
            return false;
        }
        if (access.key().equals(JSObject.PROTO)) {
            // Unlike the engine's other built-ins, this setter throws in whichever realm is running.
            GraalRealm home = (GraalRealm) guarded.target(access.caller())
                    .orElseThrow()
                    .wrapper(access.caller())
                    .realm();
            return home.run(() -> Traps.super.set(real, value, receiver));
        }
        // A variable is written in place, which spares the way back through the proxy. A setter must see the proxy.
        PropertyDescriptor own = Traps.super.describe(real);
        boolean inPlace = own != null && own.isDataDescriptor() && Values.javaObject(receiver) == guarded;
        return Traps.super.set(real, value, inPlace ? real.target() : receiver);
    }

    @Override
    public boolean has(Access access) {
        Optional<Access> real = forward(access);
        return child(access).isPresent() || (real.isPresent() ? Traps.super.has(real.get()) : describe(access) != null);
    }

    @Override
    public boolean delete(Access access) {
        Access real = forward(access).orElseThrow(() -> denied(access));
        return child(access).isEmpty() && Traps.super.delete(real);
    }

    @Override
    public @Nullable PropertyDescriptor describe(Access access) {
        Optional<Access> real = forward(access);
        Optional<Object> child = child(access);
        if (child.isPresent()) {
            return PropertyDescriptor.createData(child.get(), true, false, true);
        }
        if (real.isEmpty()) {
            return crossOrigin(access);
        }
        PropertyDescriptor descriptor = Traps.super.describe(real.get());
        if (descriptor != null && !descriptor.getConfigurable()) {
            mirrored = real.get().target();
            Traps.super.define(access, descriptor);
        }
        return descriptor;
    }

    @Override
    public boolean define(Access access, PropertyDescriptor descriptor) {
        Access real = forward(access).orElseThrow(() -> denied(access));
        return !isFrameIndex(access) && Traps.super.define(real, descriptor) && describe(access) != null;
    }

    @Override
    public List<Object> ownKeys(Access access) {
        Set<Object> keys = new LinkedHashSet<>(Traps.indexKeys(guarded.indexed().size()));
        forward(access)
                .ifPresentOrElse(
                        real -> keys.addAll(Traps.super.ownKeys(real)),
                        () -> keys.addAll(CrossOriginProperties.keys(guarded)));
        return List.copyOf(keys);
    }

    @Override
    public Object prototype(Access access) {
        return forward(access).map(Traps.super::prototype).orElse(Null.instance);
    }

    @Override
    public boolean setPrototype(Access access, JSDynamicObject prototype) {
        return prototype(access).equals(prototype);
    }
}
