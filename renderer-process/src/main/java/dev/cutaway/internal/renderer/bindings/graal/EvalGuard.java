package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.ThrownValue;

/**
 * Asks the page's <a href="https://w3c.github.io/webappsec-csp/#can-compile-strings">policy</a> before text becomes
 * code. A replaced {@code eval} is never a direct one, so only a realm with such a policy gets the guard.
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
        Properties.hidden(
                js.getGlobalObject(),
                "eval",
                HostFunctions.create(
                        realm,
                        "eval",
                        1,
                        call -> call.argument(0) instanceof TruffleString
                                ? compile(js.getEvalFunctionObject(), call)
                                : call.argument(0)));
        Properties.hidden(
                js.getGlobalObject(), "Function", guard(js.getFunctionConstructor(), js.getFunctionPrototype()));
        guard(js.getAsyncFunctionConstructor(), js.getAsyncFunctionPrototype());
        guard(js.getGeneratorFunctionConstructor(), js.getGeneratorFunctionPrototype());
        guard(js.getAsyncGeneratorFunctionConstructor(), js.getAsyncGeneratorFunctionPrototype());
    }

    private JSFunctionObject guard(JSFunctionObject original, JSDynamicObject prototype) {
        JSFunctionObject guarded = HostFunctions.constructor(
                realm, JSFunction.getName(original).toString(), 1, prototype, call -> compile(original, call));
        Properties.hidden(prototype, "constructor", guarded);
        return guarded;
    }

    private Object compile(Object original, HostCall call) {
        if (!realm.host().allowsEval()) {
            throw new ThrownValue(realm.construct(
                    "EvalError", "Evaluating a string as JavaScript violates the Content Security Policy."));
        }
        return JSRuntime.call(original, Undefined.instance, call.arguments());
    }
}
