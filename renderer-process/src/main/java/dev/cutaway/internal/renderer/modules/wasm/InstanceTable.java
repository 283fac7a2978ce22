package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.TableInstance;
import com.dylibso.chicory.runtime.WasmRuntimeException;
import com.dylibso.chicory.wasm.types.Table;
import com.dylibso.chicory.wasm.types.TableLimits;
import com.dylibso.chicory.wasm.types.Value;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A table as one instance's code uses it: with that instance's {@link FunctionNumbers}. */
final class InstanceTable extends TableInstance {
    private final TableObject object;
    private final TableInstance table;
    private final FunctionNumbers numbers;

    InstanceTable(TableObject object, FunctionNumbers numbers) {
        super(new Table(object.table().elementType(), new TableLimits(0)), Value.REF_NULL_VALUE);
        this.object = object;
        this.numbers = numbers;
        table = object.table();
    }

    TableObject object() {
        return object;
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public TableLimits limits() {
        return table.limits();
    }

    @Override
    public int ref(int index) {
        int reference = table.ref(index);
        return isFunction(reference)
                ? numbers.numberOf(new FunctionNumbers.Target(table.instance(index), reference))
                : reference;
    }

    @Override
    public void setRef(int index, int reference, @Nullable Instance unused) {
        FunctionNumbers.Target stored = stored(reference);
        table.setRef(index, stored.index(), stored.instance());
    }

    @Override
    public int grow(int more, int reference, @Nullable Instance unused) {
        FunctionNumbers.Target stored = stored(reference);
        return more > limits().max() - size() ? -1 : table.grow(more, stored.index(), stored.instance());
    }

    private FunctionNumbers.Target stored(int reference) {
        return isFunction(reference)
                ? numbers.functionAt(reference)
                : new FunctionNumbers.Target(numbers.owner(), reference);
    }

    private boolean isFunction(int reference) {
        return reference != Value.REF_NULL_VALUE && WasmValues.isFunction(elementType());
    }

    /** The index that an indirect call calls in {@link #instance}. */
    @Override
    public int requiredRef(int index) {
        int function = table.requiredRef(index);
        if (isOwn(index)) {
            return function;
        }
        if (bridge(index).isEmpty()) {
            throw new WasmRuntimeException("indirect call type mismatch");
        }
        return 0;
    }

    @Override
    public Instance instance(int index) {
        return isOwn(index) || !isFunction(table.ref(index))
                ? numbers.owner()
                : bridge(index).orElse(numbers.owner());
    }

    private boolean isOwn(int index) {
        return numbers.owner().equals(table.instance(index));
    }

    private Optional<Instance> bridge(int index) {
        return numbers.bridgeTo(new FunctionNumbers.Target(table.instance(index), table.ref(index)));
    }
}
