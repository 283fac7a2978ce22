package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSFrameUtil;
import com.oracle.truffle.js.runtime.JavaScriptRootNode;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import dev.cutaway.internal.renderer.bindings.ScriptException;

/**
 * Functions whose bodies are Java. They share their entry points, and each carries its own body. Unlike the
 * engine's functions they do not switch realms, which is how a body knows who calls it.
 */
final class HostFunctions {
    private static final HiddenKey CONSTRUCTOR_BODY = new HiddenKey("ConstructorBody");

    /** Returns a raw value. A {@code ScriptException} reaches the script; no script can catch any other. */
    interface Body {
        Object run(HostCall call);
    }

    private enum Entry {
        CALL,
        CONSTRUCT,
        CONSTRUCT_WITH_NEW_TARGET
    }

    private final JSContext context;
    private final CallTarget call;
    private final CallTarget construct;
    private final CallTarget constructWithNewTarget;

    HostFunctions(JSContext context) {
        this.context = context;
        call = new Root(context, Entry.CALL).getCallTarget();
        construct = new Root(context, Entry.CONSTRUCT).getCallTarget();
        constructWithNewTarget = new Root(context, Entry.CONSTRUCT_WITH_NEW_TARGET).getCallTarget();
    }

    /** What all realms' copies of one function have in common. */
    JSFunctionData describe(String name, int length) {
        return JSFunctionData.createCallOnly(context, call, length, Values.key(name));
    }

    static JSFunctionObject create(GraalRealm realm, String name, int length, Body body) {
        return create(realm, realm.templates().functions().describe(name, length), body);
    }

    static JSFunctionObject create(GraalRealm realm, JSFunctionData data, Body body) {
        return JSFunction.createLexicalThis(realm.js(), data, JSFrameUtil.NULL_MATERIALIZED_FRAME, body);
    }

    /** The body makes the instance, which then gets the prototype of a subclass if there is one. */
    static JSFunctionObject constructor(
            GraalRealm realm, String name, int length, JSDynamicObject prototype, Body body) {
        HostFunctions shared = realm.templates().functions();
        JSFunctionData data = JSFunctionData.create(
                shared.context,
                length,
                Values.key(name),
                /* isConstructor= */ true,
                /* isDerived= */ false,
                /* strictMode= */ true,
                /* isBuiltin= */ true);
        data.setCallTarget(shared.call);
        data.setConstructTarget(shared.construct);
        data.setConstructNewTarget(shared.constructWithNewTarget);
        JSFunctionObject function = JSFunction.create(realm.js(), data);
        JSObjectUtil.putHiddenProperty(function, CONSTRUCTOR_BODY, body);
        JSObjectUtil.putConstructorPrototypeProperty(function, prototype);
        return function;
    }

    private static final class Root extends JavaScriptRootNode {
        private final Entry entry;

        Root(JSContext context, Entry entry) {
            super(context.getLanguage());
            this.entry = entry;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return invoke(frame.getArguments());
        }

        @TruffleBoundary
        private Object invoke(Object[] frame) {
            JSFunctionObject function = (JSFunctionObject) JSArguments.getFunctionObject(frame);
            Object newTarget = switch (entry) {
                case CALL -> null;
                case CONSTRUCT -> function;
                case CONSTRUCT_WITH_NEW_TARGET -> JSArguments.getNewTarget(frame);
            };
            Object[] arguments =
                    JSArguments.extractUserArguments(frame, entry == Entry.CONSTRUCT_WITH_NEW_TARGET ? 1 : 0);
            Object body = JSFunction.isConstructor(function)
                    ? JSObjectUtil.getHiddenProperty(function, CONSTRUCTOR_BODY)
                    : function.getLexicalThis();
            GraalRealm current = GraalRealm.of(function.getRealm());
            try {
                Object result = ((Body) body)
                        .run(new HostCall(
                                JSArguments.getThisObject(frame),
                                arguments,
                                newTarget,
                                current,
                                GraalRealm.of(getRealm())));
                if (newTarget != function
                        && newTarget instanceof JSObject subclass
                        && JSObject.get(subclass, JSObject.PROTOTYPE) instanceof JSObject prototype) {
                    JSObject.setPrototype((JSDynamicObject) result, prototype);
                }
                return result;
            } catch (ScriptException thrown) {
                // An error of the function's realm would hand that realm to a caller from another origin.
                throw Exceptions.toEngine(thrown, body instanceof Proxies.Trap ? GraalRealm.of(getRealm()) : current);
            }
        }
    }
}
