package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.wasm.types.ExternalType;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.clone.AgentCluster;
import dev.cutaway.internal.renderer.core.loader.CspEnforcer;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.List;

/** https://webassembly.github.io/spec/js-api/#modules */
@WebInterface("Module")
final class ModuleObject extends PlatformObject implements AgentCluster.Shareable {
    private final CompiledModule compiled;

    @Constructor
    ModuleObject(@Current GlobalScope scope, byte[] bytes, Dictionary options) {
        requireAllowed(scope);
        if (options.string("importedStringConstants").isPresent()
                || !options.list("builtins").isEmpty()) {
            scope.notSimulated("WebAssembly's string built-ins");
        }
        compiled = CompiledModule.decode(bytes, scope::notSimulated);
    }

    private ModuleObject(CompiledModule compiled) {
        this.compiled = compiled;
    }

    private static void requireAllowed(GlobalScope scope) {
        if (!CspEnforcer.of(scope).allowsWasm()) {
            throw JsError.compile("Compiling a WebAssembly module violates the Content Security Policy.");
        }
    }

    CompiledModule compiled() {
        return compiled;
    }

    @Operation
    static List<JsObject> exports(Realm realm, ModuleObject module) {
        return module.compiled.exports().stream()
                .map(each -> describe(realm, each.exportType(), each.name()))
                .toList();
    }

    @Operation
    static List<JsObject> imports(Realm realm, ModuleObject module) {
        return module.compiled.imports().stream()
                .map(each -> {
                    JsObject described = describe(realm, each.importType(), each.name());
                    described.define("module", each.module());
                    return described;
                })
                .toList();
    }

    private static JsObject describe(Realm realm, ExternalType kind, String name) {
        JsObject described = realm.newObject();
        described.define("name", name);
        described.define("kind", kind);
        return described;
    }

    @Operation
    static List<byte[]> customSections(ModuleObject module, String name) {
        return module.compiled.customSections(name);
    }

    @Override
    public AgentCluster.Share share() {
        CompiledModule code = compiled;
        return new AgentCluster.Share(
                "WebAssembly.Module", false, code, receiver -> new ModuleObject(code).toJs(receiver.realm()));
    }
}
