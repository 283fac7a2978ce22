package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.ImportFunction;
import com.dylibso.chicory.runtime.ImportValues;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.FunctionImport;
import com.dylibso.chicory.wasm.types.FunctionType;
import com.dylibso.chicory.wasm.types.ImportSection;
import com.dylibso.chicory.wasm.types.TypeSection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the functions that one instance's code can refer to. Chicory's {@code funcref} is a function's index, so the
 * functions of other instances get the numbers after the last index.
 */
final class FunctionNumbers {
    private final List<Target> foreign = new ArrayList<>();
    private final Map<Target, Integer> numbers = new HashMap<>();
    private final Map<Target, Optional<Instance>> bridges = new HashMap<>();
    private @Nullable Instance owner;

    /** A function, by its index in its own instance. */
    record Target(Instance instance, int index) {
        FunctionType type() {
            return instance.type(instance.functionType(index));
        }

        ImportFunction asImport(String module, String name) {
            return new ImportFunction(module, name, type(), (caller, arguments) -> call(arguments));
        }

        long[] call(long[] arguments) {
            return instance.getMachine().call(index, arguments);
        }
    }

    /** An instance's imports are made before it is. */
    void belongTo(Instance instance) {
        owner = instance;
    }

    Instance owner() {
        return Objects.requireNonNull(owner);
    }

    int numberOf(Target function) {
        return function.instance().equals(owner)
                ? function.index()
                : numbers.computeIfAbsent(function, unused -> {
                    foreign.add(function);
                    return owner().functionCount() + foreign.size() - 1;
                });
    }

    Target functionAt(int number) {
        int own = owner().functionCount();
        return number < own ? new Target(owner(), number) : foreign.get(number - own);
    }

    /**
     * An indirect call looks for the caller's type index in the callee's module. So a foreign function is called as function 0
     * of an instance that has the caller's types. It is empty if none of those is the function's.
     */
    Optional<Instance> bridgeTo(Target function) {
        return bridges.computeIfAbsent(function, unused -> {
            TypeSection types = owner().module().typeSection();
            return Optional.of(Arrays.asList(types.types()).indexOf(function.type()))
                    .filter(type -> type >= 0)
                    .map(type -> Instance.builder(WasmModule.builder()
                                    .setTypeSection(types)
                                    .setImportSection(ImportSection.builder()
                                            .addImport(new FunctionImport("", "", type))
                                            .build())
                                    .withValidation(false)
                                    .build())
                            .withImportValues(ImportValues.builder()
                                    .addFunction(function.asImport("", ""))
                                    .build())
                            .withMachineFactory(bridge -> (index, arguments) -> function.call(arguments))
                            .build());
        });
    }
}
