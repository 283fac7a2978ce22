package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.TableInstance;
import com.dylibso.chicory.wasm.types.Table;
import com.dylibso.chicory.wasm.types.TableLimits;
import com.dylibso.chicory.wasm.types.ValType;
import com.dylibso.chicory.wasm.types.Value;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Optional;

/** https://webassembly.github.io/spec/js-api/#tables */
@WebInterface("Table")
final class TableObject extends PlatformObject {
    private final WasmValues values;
    private final TableInstance table;

    @Constructor
    TableObject(@Current GlobalScope scope, Dictionary descriptor, Optional<JsValue> value) {
        this(scope, WasmValues.typeNamed(descriptor.string("element").orElseThrow()), (long)
                descriptor.number("maximum", TableLimits.LIMIT_MAX));
        MemoryObject.requireShortAddresses(scope, descriptor);
        grow((long) descriptor.number("initial", 0), value);
    }

    TableObject(GlobalScope scope, ValType type, long maximum) {
        values = WasmValues.of(scope);
        table = new TableInstance(new Table(type, new TableLimits(0, maximum)), Value.REF_NULL_VALUE);
    }

    TableInstance table() {
        return table;
    }

    @Getter
    int length() {
        return table.size();
    }

    @Operation
    int grow(long more, Optional<JsValue> value) {
        int reference = reference(value);
        if (more > table.limits().max() - table.size()) {
            throw JsError.range("The table may have at most " + table.limits().max() + " elements.");
        }
        return table.grow((int) more, reference, value.map(WasmValues::homeOf).orElse(null));
    }

    @Operation
    JsValue get(long index) {
        return values.toScript(table.ref(within(index)), table.elementType(), table.instance((int) index));
    }

    @Operation
    void set(long index) {
        table.setRef(within(index), reference(Optional.empty()), null);
    }

    @Operation
    void set(long index, JsValue value) {
        int reference = reference(Optional.of(value));
        table.setRef(within(index), reference, WasmValues.homeOf(value));
    }

    private int reference(Optional<JsValue> value) {
        ValType type = table.elementType();
        return (int)
                (value.isEmpty()
                        ? values.defaultOf(type)
                        : values.toWasm(value.get(), type, WasmValues.homeOf(value.get())));
    }

    private int within(long index) {
        if (index >= table.size()) {
            throw JsError.range("invalid index " + index + " into a table of size " + table.size());
        }
        return (int) index;
    }
}
