package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.Symbol;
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

    private DomException denied(Access access) {
        return guarded.accessDenied(access.caller(), access.name().orElse("Symbol"));
    }

    // https://html.spec.whatwg.org/#crossoriginpropertyfallback-(-p-)
    private Object crossOriginGet(Access access) {
        Optional<Object> value = access.name().flatMap(name -> guarded.crossOriginGet(access.caller(), name));
        if (value.isPresent()) {
            return access.caller().raw(value);
        }
        if (List.of(
                        Values.key("then"),
                        Symbol.SYMBOL_TO_STRING_TAG,
                        Symbol.SYMBOL_HAS_INSTANCE,
                        Symbol.SYMBOL_IS_CONCAT_SPREADABLE)
                .contains(access.key())) {
            return Undefined.instance;
        }
        throw denied(access);
    }

    private boolean isCrossOriginName(Access access) {
        return access.name().filter(guarded.crossOriginNames()::contains).isPresent();
    }

    @Override
    public Object get(Access access, Object receiver) {
        Optional<Access> real = forward(access);
        return child(access)
                .orElseGet(() -> real.isPresent() ? Traps.super.get(real.get(), receiver) : crossOriginGet(access));
    }

    @Override
    public boolean set(Access access, Object value, Object receiver) {
        Optional<Access> real = forward(access);
        if (real.isPresent()) {
            return !access.isIndex()
                    && Traps.super.set(
                            real.get(),
                            value,
                            Values.javaObject(receiver) == guarded ? real.get().target() : receiver);
        }
        if (access.name()
                .filter(name -> guarded.crossOriginSet(
                        access.caller(), name, access.caller().wrap(value)))
                .isEmpty()) {
            throw denied(access);
        }
        return true;
    }

    @Override
    public boolean has(Access access) {
        Optional<Access> real = forward(access);
        return child(access).isPresent() || (real.isPresent() ? Traps.super.has(real.get()) : describe(access) != null);
    }

    @Override
    public boolean delete(Access access) {
        return Traps.super.delete(forward(access).orElseThrow(() -> denied(access)));
    }

    @Override
    public @Nullable PropertyDescriptor describe(Access access) {
        Optional<Access> real = forward(access);
        Optional<Object> child = child(access);
        if (child.isPresent()) {
            return PropertyDescriptor.createData(child.get(), true, false, true);
        }
        if (real.isEmpty()) {
            return isCrossOriginName(access)
                    ? PropertyDescriptor.createAccessor(
                            HostFunctions.create(access.caller(), "get", 0, call -> get(access, call.self())),
                            HostFunctions.create(
                                    access.caller(), "set", 1, call -> set(access, call.argument(0), call.self())),
                            false,
                            true)
                    : PropertyDescriptor.createData(crossOriginGet(access), false, false, true);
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
        return Traps.super.define(forward(access).orElseThrow(() -> denied(access)), descriptor)
                && describe(access) != null;
    }

    @Override
    public List<Object> ownKeys(Access access) {
        Set<Object> keys = new LinkedHashSet<>(Traps.indexKeys(guarded.indexed().size()));
        forward(access)
                .ifPresentOrElse(
                        real -> keys.addAll(Traps.super.ownKeys(real)),
                        () -> guarded.crossOriginNames().forEach(name -> keys.add(Values.key(name))));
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
