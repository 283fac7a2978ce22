package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.members.Member;
import dev.cutaway.internal.renderer.bindings.members.Trait;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Puts an interface's members on its constructor and on what its instances share. */
final class MemberInstaller {
    private final GraalRealm realm;
    private final InterfaceTemplate template;
    private final Map<TruffleString, MemberFunction> setters = new HashMap<>();

    MemberInstaller(GraalRealm realm, InterfaceTemplate template) {
        this.realm = realm;
        this.template = template;
        for (MemberFunction function : template.functions()) {
            if (function.member().kind() == Member.Kind.SETTER) {
                setters.put(function.key(), function);
            }
        }
    }

    /**
     * Instances share the prototype, but a global object has its members itself.
     *
     * @return the unforgeable members, which each instance has as its own properties
     */
    Map<TruffleString, PropertyDescriptor> install(JSDynamicObject constructor, JSDynamicObject shared) {
        Map<TruffleString, PropertyDescriptor> unforgeable = new LinkedHashMap<>();
        for (MemberFunction function : template.functions()) {
            Member member = function.member();
            boolean isOperation = member.kind() == Member.Kind.OPERATION;
            if ((!isOperation && member.kind() != Member.Kind.GETTER)
                    || !member.availability().includes(realm.host())) {
                continue;
            }
            JSDynamicObject holder = member.isStatic() ? constructor : shared;
            JSFunctionObject value = function.instantiate(realm);
            if (member.is(Trait.UNFORGEABLE)) {
                unforgeable.put(
                        function.key(),
                        isOperation
                                ? PropertyDescriptor.createData(value, true, false, false)
                                : PropertyDescriptor.createAccessor(value, setter(function), true, false));
            } else if (isOperation) {
                Properties.define(holder, function.key(), value, JSAttributes.getDefault());
            } else {
                JSObjectUtil.defineAccessorProperty(
                        realm.context(),
                        holder,
                        function.key(),
                        value,
                        setter(function),
                        JSAttributes.configurableEnumerableNotWritable());
            }
        }
        installConstants(constructor);
        installConstants(shared);
        installUnscopables(shared);
        return unforgeable;
    }

    void installConstants(JSDynamicObject holder) {
        template.table()
                .constants()
                .forEach((name, value) -> Properties.define(
                        holder,
                        Values.key(name),
                        realm.raw(value),
                        JSAttributes.notConfigurableEnumerableNotWritable()));
    }

    private void installUnscopables(JSDynamicObject prototype) {
        JSObject names = null;
        for (Member member : template.table().members()) {
            if (member.is(Trait.UNSCOPABLE)) {
                names = names == null ? JSOrdinary.createWithNullPrototype(realm.context()) : names;
                Properties.enumerable(names, member.name(), true);
            }
        }
        if (names != null) {
            Properties.define(
                    prototype, Symbol.SYMBOL_UNSCOPABLES, names, JSAttributes.configurableNotEnumerableNotWritable());
        }
    }

    // https://webidl.spec.whatwg.org/#dfn-attribute-setter
    private JSDynamicObject setter(MemberFunction getter) {
        MemberFunction declared = setters.get(getter.key());
        if (declared != null) {
            return declared.instantiate(realm);
        }
        Member attribute = getter.member();
        String forwarded = template.table().forwarded().get(attribute.name());
        if (forwarded == null && !attribute.is(Trait.REPLACEABLE) && !attribute.is(Trait.LENIENT_SETTER)) {
            return Undefined.instance;
        }
        return HostFunctions.create(realm, "set " + attribute.name(), 1, call -> {
            MemberFunction.receiver(call, template.type());
            JSDynamicObject self =
                    call.self() instanceof JSObject given ? given : realm.js().getGlobalObject();
            if (attribute.is(Trait.REPLACEABLE)) {
                JSRuntime.createDataPropertyOrThrow(self, getter.key(), call.argument(0));
            } else if (forwarded != null) {
                if (!(JSObject.get(self, getter.key()) instanceof JSObject target)) {
                    throw JsError.type("The attribute '" + attribute.name() + "' is not an object.");
                }
                JSObject.set(target, Values.key(forwarded), call.argument(0));
            }
            return Undefined.instance;
        });
    }
}
