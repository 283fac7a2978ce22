package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import dev.cutaway.internal.renderer.bindings.JsError;

/**
 * A global object and its prototypes <a href="https://webidl.spec.whatwg.org/#interface-prototype-object">keep their
 * prototypes</a>. The engine has no such kind of object, so the three built-ins that set a prototype ask here first.
 */
final class ImmutablePrototypes {
    private static final HiddenKey IMMUTABLE = new HiddenKey("immutable prototype");

    private ImmutablePrototypes() {}

    static void mark(JSDynamicObject object) {
        JSObjectUtil.putHiddenProperty(object, IMMUTABLE, true);
    }

    static void guardBuiltIns(GraalRealm realm) {
        guardFunction(realm, "Object", ImmutablePrototypes::refuse);
        guardFunction(realm, "Reflect", call -> false);

        JSDynamicObject root = realm.js().getObjectPrototype();
        PropertyDescriptor accessor = JSObject.getOwnProperty(root, Values.key("__proto__"));
        Object original = accessor.getSet();
        accessor.setSet(HostFunctions.create(
                realm,
                "set __proto__",
                1,
                call -> forbids(call.self(), call.argument(0))
                        ? refuse(call)
                        : JSRuntime.call(original, call.self(), call.arguments())));
        JSObject.defineOwnProperty(root, Values.key("__proto__"), accessor);
    }

    private static void guardFunction(GraalRealm realm, String holderName, HostFunctions.Body refusal) {
        JSDynamicObject holder = (JSDynamicObject) JSObject.get(realm.js().getGlobalObject(), Values.key(holderName));
        Object original = JSObject.get(holder, Values.key("setPrototypeOf"));
        HostFunctions.Body guarded = call -> forbids(call.argument(0), call.argument(1))
                ? refusal.run(call)
                : JSRuntime.call(original, call.self(), call.arguments());
        Properties.hidden(holder, "setPrototypeOf", HostFunctions.create(realm, "setPrototypeOf", 2, guarded));
    }

    private static boolean forbids(Object target, Object prototype) {
        return target instanceof JSObject object
                && JSObjectUtil.hasHiddenProperty(object, IMMUTABLE)
                && (prototype instanceof JSObject || Null.instance.equals(prototype))
                && !JSObject.getPrototype(object).equals(prototype);
    }

    private static Object refuse(HostCall call) {
        throw JsError.type("The prototype of a global object, or of one of its prototypes, cannot be set.");
    }
}
