package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.Evaluator;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Objects;

/**
 * Asks the page's <a href="https://w3c.github.io/webappsec-csp/#can-compile-strings">policy</a> before text becomes
 * code. {@code eval} stays the engine's own, as a replaced one is never direct: the question is put where the engine
 * parses. The function constructors keep what they have parsed, so those are replaced, in a realm with such a policy.
 */
final class EvalGuard {
    private final GraalRealm realm;
    private boolean installed;

    EvalGuard(GraalRealm realm) {
        this.realm = realm;
    }

    void installIfNeeded() {
        if (installed || !realm.host().restrictsEval()) {
            return;
        }
        installed = true;
        JSRealm js = realm.js();
        guardParser(realm.context());
        Properties.hidden(
                js.getGlobalObject(), "Function", guard(js.getFunctionConstructor(), js.getFunctionPrototype()));
        guard(js.getAsyncFunctionConstructor(), js.getAsyncFunctionPrototype());
        guard(js.getGeneratorFunctionConstructor(), js.getGeneratorFunctionPrototype());
        guard(js.getAsyncGeneratorFunctionConstructor(), js.getAsyncGeneratorFunctionPrototype());
    }

    private JSFunctionObject guard(JSFunctionObject original, JSDynamicObject prototype) {
        JSFunctionObject guarded =
                HostFunctions.constructor(realm, JSFunction.getName(original).toString(), 1, prototype, call -> {
                    ask(realm);
                    return JSRuntime.call(original, Undefined.instance, call.arguments());
                });
        Properties.hidden(prototype, "constructor", guarded);
        return guarded;
    }

    /** The isolates of a JVM share the context, whose parser is wrapped once. */
    private static void guardParser(JSContext context) {
        synchronized (context) {
            Evaluator parser = context.getEvaluator();
            if (Proxy.isProxyClass(parser.getClass())) {
                return;
            }
            InvocationHandler asking = (proxy, method, arguments) -> {
                if (method.getName().equals("parseEval") || method.getName().equals("parseDirectEval")) {
                    ask(GraalRealm.running());
                }
                try {
                    return method.invoke(parser, arguments);
                } catch (InvocationTargetException thrown) {
                    throw Objects.requireNonNull(thrown.getCause());
                }
            };
            Class<?> type = parser.getClass();
            Contexts.replace(
                    context, "evaluator", Proxy.newProxyInstance(type.getClassLoader(), type.getInterfaces(), asking));
        }
    }

    private static void ask(GraalRealm realm) {
        if (realm.host().restrictsEval() && !realm.host().allowsEval()) {
            throw JSRuntime.getException(realm.raw(realm.construct(
                    "EvalError", "Evaluating a string as JavaScript violates the Content Security Policy.")));
        }
    }
}
