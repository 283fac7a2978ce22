package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import dev.cutaway.internal.renderer.bindings.NamedProperties;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A window's <a href="https://webidl.spec.whatwg.org/#named-properties-object">named properties object</a>. */
record NamedPropertiesTraps(GraalRealm realm, NamedProperties scope) implements Traps {

    static JSDynamicObject create(GraalRealm realm, String interfaceName, JSDynamicObject parent) {
        JSObject target = JSOrdinary.createWithPrototype(parent, realm.context());
        Properties.define(
                target,
                Symbol.SYMBOL_TO_STRING_TAG,
                Values.key(interfaceName + "Properties"),
                JSAttributes.configurableNotEnumerableNotWritable());
        return realm.proxies().create(new NamedPropertiesTraps(realm, (NamedProperties) realm.host()), target, null);
    }

    private Optional<?> named(Access access) {
        return access.name().flatMap(scope::namedProperty).filter(unused -> !Traps.super.has(access));
    }

    @Override
    public Object get(Access access, Object receiver) {
        return named(access).map(realm::raw).orElseGet(() -> Traps.super.get(access, receiver));
    }

    @Override
    public boolean has(Access access) {
        return named(access).isPresent() || Traps.super.has(access);
    }

    @Override
    public @Nullable PropertyDescriptor describe(Access access) {
        Optional<?> value = named(access);
        return value.isPresent()
                ? PropertyDescriptor.createData(realm.raw(value), false, true, true)
                : Traps.super.describe(access);
    }

    @Override
    public boolean define(Access access, PropertyDescriptor descriptor) {
        return false;
    }

    @Override
    public boolean delete(Access access) {
        return false;
    }

    @Override
    public boolean setPrototype(Access access, JSDynamicObject prototype) {
        return prototype(access).equals(prototype);
    }
}
