package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.builtins.JSProxy;
import com.oracle.truffle.js.runtime.builtins.JSProxyObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import org.jspecify.annotations.Nullable;

/** Makes exotic objects, as proxies that share one handler and keep their {@link Traps} on their target. */
final class Proxies {
    private static final HiddenKey TRAPS = new HiddenKey("Traps");

    /** One function of the handler. */
    enum Trap implements HostFunctions.Body {
        GET("get"),
        SET("set"),
        HAS("has"),
        DELETE("deleteProperty"),
        DESCRIBE("getOwnPropertyDescriptor"),
        DEFINE("defineProperty"),
        OWN_KEYS("ownKeys"),
        PROTOTYPE("getPrototypeOf"),
        SET_PROTOTYPE("setPrototypeOf"),
        PREVENT_EXTENSIONS("preventExtensions");

        private final String method;

        Trap(String method) {
            this.method = method;
        }

        @Override
        public Object run(HostCall call) {
            JSDynamicObject target = (JSDynamicObject) call.argument(0);
            Traps traps = (Traps) JSObjectUtil.getHiddenProperty(target, TRAPS);
            GraalRealm caller = call.incumbent();
            Traps.Access access = new Traps.Access(caller, target, call.argument(1));
            return switch (this) {
                case GET -> traps.get(access, call.argument(2));
                case SET -> traps.set(access, call.argument(2), call.argument(3));
                case HAS -> traps.has(access);
                case DELETE -> traps.delete(access);
                case DESCRIBE -> JSRuntime.fromPropertyDescriptor(traps.describe(access), caller.context());
                case DEFINE -> traps.define(access, JSRuntime.toPropertyDescriptor(call.argument(2)));
                case OWN_KEYS -> JSRuntime.createArrayFromList(caller.context(), caller.js(), traps.ownKeys(access));
                case PROTOTYPE -> traps.prototype(access);
                case SET_PROTOTYPE -> traps.setPrototype(access, (JSDynamicObject) call.argument(1));
                case PREVENT_EXTENSIONS -> false;
            };
        }
    }

    private final GraalRealm realm;
    private final JSObject handler;

    Proxies(GraalRealm realm) {
        this.realm = realm;
        handler = JSOrdinary.createWithNullPrototype(realm.context());
        for (Trap trap : Trap.values()) {
            Properties.enumerable(handler, trap.method, HostFunctions.create(realm, trap.method, 0, trap));
        }
    }

    /** The traps of an exotic object of the platform's; null for a page's own proxy. */
    static @Nullable Traps trapsOf(JSDynamicObject proxy) {
        return JSProxy.getTarget(proxy) instanceof JSObject target
                ? (Traps) JSObjectUtil.getHiddenProperty(target, TRAPS)
                : null;
    }

    JSDynamicObject create(Traps traps, JSDynamicObject target, @Nullable Object javaObject) {
        JSObjectUtil.putHiddenProperty(target, TRAPS, traps);
        JSProxyObject proxy = JSProxy.create(realm.context(), realm.js(), target, handler);
        if (javaObject != null) {
            JSObjectUtil.putHiddenProperty(proxy, Values.JAVA_OBJECT, javaObject);
        }
        return proxy;
    }
}
