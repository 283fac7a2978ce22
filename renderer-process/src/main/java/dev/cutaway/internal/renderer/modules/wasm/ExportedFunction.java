package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.wasm.types.FunctionType;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The body of an <a href="https://webassembly.github.io/spec/js-api/#exported-function-exotic-objects">exported function</a>. */
record ExportedFunction(GlobalScope scope, FunctionNumbers.Target target)
        implements Function<List<JsValue>, @Nullable Object> {
    static Optional<ExportedFunction> in(JsValue value) {
        return value instanceof JsObject object ? object.unwrap(ExportedFunction.class) : Optional.empty();
    }

    @Override
    public Object apply(List<JsValue> arguments) {
        WasmValues values = WasmValues.of(scope);
        FunctionType type = target.type();
        Instance instance = target.instance();
        long[] converted = values.toWasm(arguments, type.params(), instance);
        JsValue[] results =
                values.toScript(Throwing.fromWasm(scope, () -> target.call(converted)), type.returns(), instance);
        return switch (results.length) {
            case 0 -> JsNullish.UNDEFINED;
            case 1 -> results[0];
            default -> List.of(results);
        };
    }
}
