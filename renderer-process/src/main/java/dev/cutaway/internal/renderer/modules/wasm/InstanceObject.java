package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Machine;
import com.dylibso.chicory.wasm.types.Table;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Optional;
import java.util.function.Function;

/** https://webassembly.github.io/spec/js-api/#instances */
@WebInterface("Instance")
final class InstanceObject extends PlatformObject {
    private final JsObject exports;

    @Constructor
    InstanceObject(@Current GlobalScope scope, ModuleObject module, Optional<JsObject> importObject) {
        this(scope, new Linker(scope, module.compiled(), importObject));
    }

    InstanceObject(GlobalScope scope, Linker imports) {
        CompiledModule module = imports.module();
        Function<Instance, Machine> machines = module.machines();
        Instance instance = Throwing.fromWasm(
                scope,
                () -> Instance.builder(module.code())
                        .withImportValues(imports.values())
                        .withMachineFactory(made -> new RunningInstance(scope, made, machines.apply(made), imports))
                        .withMemoryFactory(limits -> new InstanceMemory(
                                new MemoryObject(scope, new LinearMemory(limits, scope)), scope.waiting()))
                        .withTableFactory((table, initial) -> ownTable(scope, table, initial, imports.numbers()))
                        // This is not the start section, but an export named _start, which Chicory would call.
                        .withStart(false)
                        .build());
        exports = scope.realm().newObjectWithoutPrototype();
        module.exports()
                .forEach(each ->
                        exports.define(each.name(), RunningInstance.of(instance).export(each)));
        exports.freeze();
    }

    private static InstanceTable ownTable(GlobalScope scope, Table declared, int initial, FunctionNumbers numbers) {
        InstanceTable table = new InstanceTable(
                new TableObject(scope, declared.elementType(), declared.limits().max()), numbers);
        table.grow((int) declared.limits().min(), initial, null);
        return table;
    }

    @Getter
    JsObject exports() {
        return exports;
    }
}
