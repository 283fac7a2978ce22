package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.GlobalInstance;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Machine;
import com.dylibso.chicory.runtime.TagInstance;
import com.dylibso.chicory.wasm.types.Export;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.HashMap;
import java.util.Map;

/** An instance's code, and the script objects that stand for its functions, globals and tags. */
final class RunningInstance implements Machine {
    private final GlobalScope scope;
    private final Instance instance;
    private final Machine code;
    private final FunctionNumbers numbers;
    private final Map<Integer, JsObject> functions = new HashMap<>();
    private final Map<Object, PlatformObject> objects = new HashMap<>();

    RunningInstance(GlobalScope scope, Instance instance, Machine code, Linker imports) {
        this.scope = scope;
        this.instance = instance;
        this.code = code;
        numbers = imports.numbers();
        numbers.belongTo(instance);
        functions.putAll(imports.exportedFunctions());
        objects.putAll(imports.objects());
    }

    static RunningInstance of(Instance instance) {
        return (RunningInstance) instance.getMachine();
    }

    @Override
    public long[] call(int function, long[] arguments) {
        return code.call(function, arguments);
    }

    FunctionNumbers numbers() {
        return numbers;
    }

    JsObject function(int number) {
        FunctionNumbers.Target target = numbers.functionAt(number);
        if (!target.instance().equals(instance)) {
            return of(target.instance()).function(target.index());
        }
        return functions.computeIfAbsent(
                number,
                unused -> scope.realm()
                        .newUnwrappableFunction(
                                String.valueOf(number),
                                target.type().params().size(),
                                new ExportedFunction(scope, target)));
    }

    TagObject tag(int index) {
        TagInstance tag = instance.tag(index);
        return (TagObject) objects.computeIfAbsent(tag, unused -> new TagObject(tag));
    }

    Object export(Export export) {
        int index = export.index();
        return switch (export.exportType()) {
            case FUNCTION -> function(index);
            case MEMORY -> ((InstanceMemory) instance.memory(index)).object();
            case TABLE -> ((InstanceTable) instance.table(index)).object();
            case GLOBAL ->
                objects.computeIfAbsent(
                        instance.global(index), global -> new GlobalObject(scope, (GlobalInstance) global));
            case TAG -> tag(index);
        };
    }
}
