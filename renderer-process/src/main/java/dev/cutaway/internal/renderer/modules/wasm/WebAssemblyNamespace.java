package dev.cutaway.internal.renderer.modules.wasm;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.fetch.Response;
import java.util.Optional;
import java.util.function.Consumer;

/** https://webassembly.github.io/spec/js-api/#webassembly-namespace */
@WebInterface("WebAssembly")
final class WebAssemblyNamespace extends PlatformObject {
    private WebAssemblyNamespace() {}

    @Getter("JSTag")
    static TagObject scriptTag(@Current GlobalScope scope) {
        return Throwing.scriptTag(scope);
    }

    @Operation
    static boolean validate(@Current GlobalScope scope, byte[] bytes, Dictionary unusedOptions) {
        try {
            CompiledModule.decode(bytes, scope::testedInVain);
            return true;
        } catch (JsError invalid) {
            return false;
        }
    }

    @Operation
    static JsPromise compile(@Current GlobalScope scope, byte[] bytes, Dictionary options) {
        JsPromise promise = scope.realm().newPromise();
        later(scope, promise, () -> promise.resolve(new ModuleObject(scope, bytes, options)));
        return promise;
    }

    @Operation
    static JsPromise instantiate(@Current GlobalScope scope, ModuleObject module, Optional<JsObject> importObject) {
        JsPromise promise = scope.realm().newPromise();
        Linker imports = new Linker(scope, module.compiled(), importObject);
        later(scope, promise, () -> promise.resolve(new InstanceObject(scope, imports)));
        return promise;
    }

    @Operation
    static JsPromise instantiate(
            @Current GlobalScope scope, byte[] bytes, Optional<JsObject> importObject, Dictionary options) {
        JsPromise promise = scope.realm().newPromise();
        later(scope, promise, () -> link(scope, new ModuleObject(scope, bytes, options), importObject, promise));
        return promise;
    }

    @Operation
    static JsPromise compileStreaming(@Current GlobalScope scope, JsValue source, Dictionary options) {
        JsPromise promise = scope.realm().newPromise();
        download(scope, source, promise, bytes -> promise.resolve(new ModuleObject(scope, bytes, options)));
        return promise;
    }

    @Operation
    static JsPromise instantiateStreaming(
            @Current GlobalScope scope, JsValue source, Optional<JsObject> importObject, Dictionary options) {
        JsPromise promise = scope.realm().newPromise();
        download(
                scope,
                source,
                promise,
                bytes -> link(scope, new ModuleObject(scope, bytes, options), importObject, promise));
        return promise;
    }

    private static void link(
            GlobalScope scope, ModuleObject module, Optional<JsObject> importObject, JsPromise promise) {
        Linker imports = new Linker(scope, module.compiled(), importObject);
        later(scope, promise, () -> {
            JsObject both = scope.realm().newObject();
            both.define("module", module);
            both.define("instance", new InstanceObject(scope, imports));
            promise.resolve(both);
        });
    }

    // https://webassembly.github.io/spec/web-api/#compile-a-potential-webassembly-response
    private static void download(GlobalScope scope, JsValue source, JsPromise promise, Consumer<byte[]> done) {
        Realm realm = scope.realm();
        realm.await(
                source,
                value -> rejecting(
                        promise,
                        () -> realm.await(
                                usable(scope, value).arrayBuffer(scope).toJs(realm),
                                body -> later(scope, promise, () -> done.accept(Conversions.toBytes(body))),
                                promise::reject)),
                promise::reject);
    }

    private static Response usable(GlobalScope scope, JsValue value) {
        Response response = Conversions.toPlatformObject(value, Response.class);
        if (response.isOpaque() || !response.ok()) {
            throw JsError.type("HTTP status code is not ok");
        }
        Optional<String> type = response.head().headers().get("Content-Type");
        if (type.filter(given -> given.strip().equalsIgnoreCase(NotServedAsWasm.TYPE))
                .isEmpty()) {
            response.request()
                    .ifPresent(request -> scope.decided("WasmStreaming", new NotServedAsWasm(request.url(), type)));
            throw JsError.type("Incorrect response MIME type. Expected 'application/wasm'.");
        }
        return response;
    }

    /** As one script, so that a start function that never ends is seen as one. */
    private static void later(GlobalScope scope, JsPromise promise, Runnable work) {
        scope.post(() -> scope.realm().runAsScript(() -> rejecting(promise, work)));
    }

    private static void rejecting(JsPromise promise, Runnable work) {
        try {
            work.run();
        } catch (ScriptException thrown) {
            promise.reject(thrown);
        }
    }
}
