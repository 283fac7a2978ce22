package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.wasm.types.ValType;
import com.dylibso.chicory.wasm.types.Value;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.JsBigInt;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://webassembly.github.io/spec/js-api/#tojsvalue">Converts</a> between script values and Chicory's, which
 * are all numbers. An {@code externref} is a number that the agent has given out. A {@code funcref} is one of an instance's {@link FunctionNumbers},
 * so it means something only together with an instance.
 */
final class WasmValues {
    private final GlobalScope scope;
    private final Externs externs;
    private final Map<JsValue, Integer> numbers = new HashMap<>();

    /** The script values that an agent's instances have been given. Each is kept until its scope ends. */
    private static final class Externs {
        final Map<Integer, JsValue> byNumber = new HashMap<>();
        int next;
    }

    private WasmValues(GlobalScope scope) {
        this.scope = scope;
        externs = scope.agent().supplements().get(Externs.class, Externs::new);
        scope.onDetach(() -> numbers.values().forEach(externs.byNumber::remove));
    }

    static WasmValues of(GlobalScope scope) {
        return scope.supplements().get(WasmValues.class, () -> new WasmValues(scope));
    }

    static JsError absent(GlobalScope scope, String feature) {
        scope.notSimulated(feature);
        return JsError.type("Cutaway does not simulate " + feature);
    }

    static ValType typeNamed(String name) {
        return switch (name) {
            case "i32" -> ValType.I32;
            case "i64" -> ValType.I64;
            case "f32" -> ValType.F32;
            case "f64" -> ValType.F64;
            case "externref" -> ValType.ExternRef;
            case "anyfunc" -> ValType.FuncRef;
            default -> throw JsError.type("No script value has the type " + name + ".");
        };
    }

    static boolean isFunction(ValType type) {
        return type.isReference() && type.typeIdx() == ValType.TypeIdxCode.FUNC.code();
    }

    private static boolean isExtern(ValType type) {
        return type.isReference() && type.typeIdx() == ValType.TypeIdxCode.EXTERN.code();
    }

    long defaultOf(ValType type) {
        return isExtern(type) ? number(JsNullish.UNDEFINED) : type.isReference() ? Value.REF_NULL_VALUE : 0;
    }

    /** The instance in which a converted value is meant: a function's own. */
    static @Nullable Instance homeOf(JsValue value) {
        return ExportedFunction.in(value)
                .map(function -> function.target().instance())
                .orElse(null);
    }

    long toWasm(JsValue value, ValType type, @Nullable Instance instance) {
        return switch (type.opcode()) {
            case ValType.ID.I32 -> Conversions.toInt(value);
            case ValType.ID.I64 -> toBigInt(value).value().longValue();
            case ValType.ID.F32 -> Value.floatToLong((float) value.toNumber());
            case ValType.ID.F64 -> Value.doubleToLong(value.toNumber());
            default -> toReference(value, type, instance);
        };
    }

    private JsBigInt toBigInt(JsValue value) {
        return value instanceof JsBigInt big
                ? big
                : (JsBigInt)
                        scope.realm().construct("BigInt64Array", List.of(value)).get("0");
    }

    private long toReference(JsValue value, ValType type, @Nullable Instance instance) {
        requireVisible(type);
        if (value.equals(JsNullish.NULL)) {
            if (!type.isNullable()) {
                throw JsError.type("The reference must not be null.");
            }
            return Value.REF_NULL_VALUE;
        } else if (isExtern(type)) {
            return number(value);
        } else if (!isFunction(type)) {
            throw absent(scope, "passing WebAssembly's typed references to and from script");
        }
        ExportedFunction function = ExportedFunction.in(value)
                .orElseThrow(() -> JsError.type("The value must be null or an exported WebAssembly function."));
        if (instance == null) {
            throw absent(scope, "a WebAssembly function as an imported global or in an exception");
        }
        return RunningInstance.of(instance).numbers().numberOf(function.target());
    }

    private int number(JsValue value) {
        return numbers.computeIfAbsent(value, unused -> {
            externs.byNumber.put(externs.next, value);
            return externs.next++;
        });
    }

    JsValue toScript(long value, ValType type, @Nullable Instance instance) {
        return switch (type.opcode()) {
            case ValType.ID.I32 -> new JsNumber((int) value);
            case ValType.ID.I64 -> new JsBigInt(BigInteger.valueOf(value));
            case ValType.ID.F32 -> new JsNumber(Value.longToFloat(value));
            case ValType.ID.F64 -> new JsNumber(Value.longToDouble(value));
            default -> fromReference((int) value, type, instance);
        };
    }

    private JsValue fromReference(int reference, ValType type, @Nullable Instance instance) {
        requireVisible(type);
        if (reference == Value.REF_NULL_VALUE) {
            return JsNullish.NULL;
        } else if (isExtern(type)) {
            return externs.byNumber.getOrDefault(reference, JsNullish.UNDEFINED);
        } else if (!isFunction(type) || instance == null) {
            throw absent(scope, "passing WebAssembly's typed references to and from script");
        }
        return RunningInstance.of(instance).function(reference);
    }

    private static void requireVisible(ValType type) {
        if (type.equals(ValType.V128) || type.equals(ValType.ExnRef)) {
            throw JsError.type("type incompatibility when transforming from/to JS");
        }
    }

    long[] toWasm(List<JsValue> values, List<ValType> types, @Nullable Instance instance) {
        long[] converted = new long[types.size()];
        Arrays.setAll(
                converted,
                i -> toWasm(i < values.size() ? values.get(i) : JsNullish.UNDEFINED, types.get(i), instance));
        return converted;
    }

    JsValue[] toScript(long[] values, List<ValType> types, @Nullable Instance instance) {
        JsValue[] converted = new JsValue[types.size()];
        Arrays.setAll(converted, i -> toScript(values[i], types.get(i), instance));
        return converted;
    }
}
