package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSErrorType;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import java.util.List;

/** WebAssembly's <a href="https://webassembly.github.io/spec/js-api/#error-objects">errors</a>, which no IDL can describe: they are made like the language's own. */
final class WasmErrors {
    static final List<String> NAMES = List.of("CompileError", "LinkError", "RuntimeError");

    private WasmErrors() {}

    static JSFunctionObject constructor(GraalRealm realm, String name) {
        JSDynamicObject error = realm.intrinsics().get("Error");
        JSDynamicObject prototype =
                JSOrdinary.createWithPrototype(realm.js().getErrorPrototype(JSErrorType.Error), realm.context());
        JSFunctionObject constructor = HostFunctions.constructor(realm, name, 1, prototype, call -> {
            JSDynamicObject made = (JSDynamicObject) JSRuntime.construct(error, call.arguments());
            JSObject.setPrototype(made, prototype);
            return made;
        });
        JSObject.setPrototype(constructor, error);
        Properties.hidden(prototype, "constructor", constructor);
        Properties.hidden(prototype, "name", realm.raw(name));
        Properties.hidden(prototype, "message", realm.raw(""));
        return constructor;
    }
}
