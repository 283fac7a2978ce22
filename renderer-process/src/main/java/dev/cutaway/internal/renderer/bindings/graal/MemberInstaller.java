package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.members.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts an interface's members on its constructor and on what its instances share. */
final class MemberInstaller {
    private final GraalRealm realm;
    private final JSDynamicObject constructor;
    private final JSDynamicObject shared;
    private final Map<TruffleString, MemberFunction> setters = new HashMap<>();

    /** Instances share the prototype, but a global object has its members itself. */
    MemberInstaller(GraalRealm realm, JSDynamicObject constructor, JSDynamicObject shared) {
        this.realm = realm;
        this.constructor = constructor;
        this.shared = shared;
    }

    void install(InterfaceTemplate template) {
        List<MemberFunction> functions = new ArrayList<>();
        for (InterfaceTemplate.Part part : template.parts()) {
            if (part.availability().includes(realm.host())) {
                functions.addAll(part.functions());
                part.constants().forEach(this::installConstant);
            }
        }
        for (MemberFunction function : functions) {
            if (function.member().kind() == Member.Kind.SETTER) {
                setters.put(function.key(), function);
            }
        }
        functions.forEach(this::install);
    }

    private void installConstant(String name, Object value) {
        for (JSDynamicObject holder : List.of(constructor, shared)) {
            Properties.define(
                    holder, Values.key(name), realm.raw(value), JSAttributes.notConfigurableEnumerableNotWritable());
        }
    }

    private void install(MemberFunction function) {
        JSDynamicObject holder = function.member().isStatic() ? constructor : shared;
        switch (function.member().kind()) {
            case OPERATION ->
                Properties.define(holder, function.key(), function.instantiate(realm), JSAttributes.getDefault());
            case GETTER, REPLACEABLE_GETTER ->
                JSObjectUtil.defineAccessorProperty(
                        realm.context(),
                        holder,
                        function.key(),
                        function.instantiate(realm),
                        setter(function),
                        JSAttributes.configurableEnumerableNotWritable());
            case SETTER, CONSTRUCTOR -> {}
        }
    }

    private JSDynamicObject setter(MemberFunction getter) {
        if (getter.member().kind() == Member.Kind.REPLACEABLE_GETTER) {
            return HostFunctions.create(
                    realm,
                    getter.member().name(),
                    1,
                    call -> JSRuntime.createDataProperty(
                            call.self() instanceof JSObject self
                                    ? self
                                    : realm.js().getGlobalObject(),
                            getter.key(),
                            call.argument(0)));
        }
        MemberFunction setter = setters.get(getter.key());
        return setter == null ? Undefined.instance : setter.instantiate(realm);
    }
}
