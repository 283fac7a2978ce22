package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.GlobalInstance;
import com.dylibso.chicory.runtime.ImportFunction;
import com.dylibso.chicory.runtime.ImportGlobal;
import com.dylibso.chicory.runtime.ImportMemory;
import com.dylibso.chicory.runtime.ImportTable;
import com.dylibso.chicory.runtime.ImportTag;
import com.dylibso.chicory.runtime.ImportValues;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.wasm.types.FunctionImport;
import com.dylibso.chicory.wasm.types.FunctionType;
import com.dylibso.chicory.wasm.types.GlobalImport;
import com.dylibso.chicory.wasm.types.Import;
import com.dylibso.chicory.wasm.types.MutabilityType;
import com.dylibso.chicory.wasm.types.ValType;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.JsBigInt;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** <a href="https://webassembly.github.io/spec/js-api/#read-the-imports">Reads a module's imports</a> from a script's object. */
final class Linker {
    private final GlobalScope scope;
    private final CompiledModule module;
    private final ImportValues.Builder values = ImportValues.builder();
    private final Map<Integer, JsObject> exportedFunctions = new HashMap<>();
    private final Map<Object, PlatformObject> objects = new HashMap<>();
    private final FunctionNumbers numbers = new FunctionNumbers();
    private int functionCount;

    Linker(GlobalScope scope, CompiledModule module, Optional<JsObject> importObject) {
        this.scope = scope;
        this.module = module;
        for (Import each : module.imports()) {
            JsObject all = importObject.orElseThrow(
                    () -> JsError.type("Imports argument must be present and must be an object"));
            if (!(all.get(each.module()) instanceof JsObject group)) {
                throw JsError.type("Import \"" + each.module() + "\": module is not an object or function");
            }
            add(each, group.get(each.name()));
        }
    }

    CompiledModule module() {
        return module;
    }

    FunctionNumbers numbers() {
        return numbers;
    }

    ImportValues values() {
        return values.build();
    }

    /** The imports that are another instance's exports, by their index here. */
    Map<Integer, JsObject> exportedFunctions() {
        return exportedFunctions;
    }

    /** The script objects of the imported globals and tags. */
    Map<Object, PlatformObject> objects() {
        return objects;
    }

    private void add(Import wanted, JsValue value) {
        String group = wanted.module();
        String name = wanted.name();
        switch (wanted.importType()) {
            case FUNCTION -> values.addFunction(function((FunctionImport) wanted, value));
            case GLOBAL -> values.addGlobal(new ImportGlobal(group, name, global((GlobalImport) wanted, value)));
            case MEMORY ->
                values.addMemory(new ImportMemory(
                        group, name, new InstanceMemory(require(wanted, value, MemoryObject.class), scope.waiting())));
            case TABLE ->
                values.addTable(new ImportTable(
                        group, name, new InstanceTable(require(wanted, value, TableObject.class), numbers)));
            case TAG -> {
                TagObject tag = require(wanted, value, TagObject.class);
                objects.put(tag.tag(), tag);
                values.addTag(new ImportTag(group, name, tag.tag()));
            }
        }
    }

    private ImportFunction function(FunctionImport wanted, JsValue value) {
        if (!(value instanceof JsObject callable) || !callable.isCallable()) {
            throw misfit(wanted, "function import requires a callable");
        }
        int index = functionCount++;
        Optional<ExportedFunction> exported = ExportedFunction.in(value);
        if (exported.isPresent()) {
            exportedFunctions.put(index, callable);
            return exported.get().target().asImport(wanted.module(), wanted.name());
        }
        FunctionType type = module.code().typeSection().getType(wanted.typeIndex());
        GlobalScope home = scope;
        return new ImportFunction(
                wanted.module(),
                wanted.name(),
                type,
                (caller, arguments) ->
                        Throwing.fromScript(home, caller, () -> callScript(home, callable, type, caller, arguments)));
    }

    // https://webassembly.github.io/spec/js-api/#run-a-host-function
    private static long[] callScript(
            GlobalScope scope, JsObject callable, FunctionType type, Instance caller, long[] arguments) {
        WasmValues values = WasmValues.of(scope);
        JsValue result =
                callable.call(JsNullish.UNDEFINED, (Object[]) values.toScript(arguments, type.params(), caller));
        List<JsValue> results =
                type.returns().size() > 1 ? Conversions.toObject(result).toList() : List.of(result);
        if (type.returns().size() > 1 && results.size() != type.returns().size()) {
            throw JsError.type("multi-return length mismatch");
        }
        return values.toWasm(results, type.returns(), caller);
    }

    private GlobalInstance global(GlobalImport wanted, JsValue value) {
        Optional<GlobalObject> object = unwrap(value, GlobalObject.class);
        if (object.isPresent() && WasmValues.isFunction(wanted.type())) {
            throw WasmValues.absent(scope, "a WebAssembly function as an imported global or in an exception");
        }
        if (object.isPresent()) {
            objects.put(object.get().global(), object.get());
            return object.get().global();
        }
        ValType type = wanted.type();
        boolean fits =
                type.equals(ValType.I64) ? value instanceof JsBigInt : type.isReference() || value instanceof JsNumber;
        if (!fits || wanted.mutabilityType() == MutabilityType.Var) {
            throw misfit(
                    wanted, "global import must be a WebAssembly.Global, or a value of its type if it is immutable");
        }
        try {
            return new GlobalInstance(WasmValues.of(scope).toWasm(value, type, null), 0, type, MutabilityType.Const);
        } catch (JsError wrongType) {
            throw misfit(wanted, "global import has the wrong type");
        }
    }

    private static <T> T require(Import wanted, JsValue value, Class<T> type) {
        return unwrap(value, type)
                .orElseThrow(() ->
                        misfit(wanted, "the import must be a WebAssembly " + Conversions.nameOf(wanted.importType())));
    }

    private static <T> Optional<T> unwrap(JsValue value, Class<T> type) {
        return value instanceof JsObject object ? object.unwrap(type) : Optional.empty();
    }

    private static JsError misfit(Import wanted, String why) {
        return JsError.link("Import \"%s\" \"%s\": %s".formatted(wanted.module(), wanted.name(), why));
    }
}
