package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.ConstantEvaluators;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.runtime.WasmRuntimeException;
import com.dylibso.chicory.wasm.types.ActiveDataSegment;
import com.dylibso.chicory.wasm.types.DataSegment;
import com.dylibso.chicory.wasm.types.PassiveDataSegment;
import dev.cutaway.internal.renderer.bindings.Waiting;
import java.nio.ByteBuffer;

/** A memory as one instance's code uses it: with that instance's data segments, and on its thread. */
@SuppressWarnings("removal") // Chicory's deprecated methods are still the abstract ones.
final class InstanceMemory implements Memory {
    private static final int WOKEN = 0;
    private static final int NOT_EQUAL = 1;
    private static final int TIMED_OUT = 2;

    private final MemoryObject object;
    private final LinearMemory memory;
    private final Waiting waiting;
    private DataSegment[] segments = {};

    InstanceMemory(MemoryObject object, Waiting waiting) {
        this.object = object;
        this.waiting = waiting;
        memory = object.memory();
    }

    MemoryObject object() {
        return object;
    }

    /** The bytes, once they are known to hold that range. */
    private ByteBuffer having(int address, int length) {
        ByteBuffer bytes = memory.bytes();
        requireWithin(address, length, bytes.capacity());
        return bytes;
    }

    private static void requireWithin(int start, int length, int size) {
        if ((start | length) < 0 || start > size - length) {
            throw new WasmRuntimeException("memory access out of bounds");
        }
    }

    @Override
    public int pages() {
        return memory.pages();
    }

    @Override
    public int grow(int pages) {
        return object.tryToGrow(Integer.toUnsignedLong(pages));
    }

    @Override
    public int initialPages() {
        return memory.limits().initialPages();
    }

    @Override
    public int maximumPages() {
        return Math.min(memory.limits().maximumPages(), RUNTIME_MAX_PAGES);
    }

    @Override
    public boolean shared() {
        return memory.limits().shared();
    }

    @Override
    public void initialize(Instance instance, DataSegment[] all) {
        initialize(instance, all, 0);
    }

    @Override
    public void initialize(Instance instance, DataSegment[] all, int memoryIndex) {
        segments = all.clone();
        for (DataSegment segment : all) {
            if (segment instanceof ActiveDataSegment active && active.index() == memoryIndex) {
                write(
                        (int) ConstantEvaluators.computeConstantValue(instance, active.offsetInstructions())[0],
                        active.data());
            }
        }
    }

    @Override
    public void initPassiveSegment(int segment, int address, int offset, int length) {
        write(
                address,
                segments[segment] instanceof PassiveDataSegment passive ? passive.data() : new byte[0],
                offset,
                length);
    }

    @Override
    public void drop(int segment) {
        segments[segment] = PassiveDataSegment.EMPTY;
    }

    @Override
    public void zero() {
        // Chicory asks this only of a new memory, which is zero already.
    }

    @Override
    public void fill(byte value, int start, int end) {
        ByteBuffer bytes = having(start, end - start);
        for (int address = start; address < end; address++) {
            bytes.put(address, value);
        }
    }

    @Override
    public void copy(int target, int source, int length) {
        having(target, length).put(target, having(source, length), source, length);
    }

    @Override
    public void write(int address, byte[] data, int offset, int length) {
        requireWithin(offset, length, data.length);
        having(address, length).put(address, data, offset, length);
    }

    @Override
    public byte[] readBytes(int address, int length) {
        ByteBuffer bytes = having(address, length);
        byte[] copy = new byte[length];
        bytes.get(address, copy);
        return copy;
    }

    @Override
    public byte read(int address) {
        return having(address, Byte.BYTES).get(address);
    }

    @Override
    public void writeByte(int address, byte value) {
        having(address, Byte.BYTES).put(address, value);
    }

    @Override
    public short readShort(int address) {
        return having(address, Short.BYTES).getShort(address);
    }

    @Override
    public void writeShort(int address, short value) {
        having(address, Short.BYTES).putShort(address, value);
    }

    @Override
    public int readInt(int address) {
        return having(address, Integer.BYTES).getInt(address);
    }

    @Override
    public void writeI32(int address, int value) {
        having(address, Integer.BYTES).putInt(address, value);
    }

    @Override
    public long readLong(int address) {
        return having(address, Long.BYTES).getLong(address);
    }

    @Override
    public void writeLong(int address, long value) {
        having(address, Long.BYTES).putLong(address, value);
    }

    @Override
    public float readFloat(int address) {
        return having(address, Float.BYTES).getFloat(address);
    }

    @Override
    public void writeF32(int address, float value) {
        having(address, Float.BYTES).putFloat(address, value);
    }

    @Override
    public double readDouble(int address) {
        return having(address, Double.BYTES).getDouble(address);
    }

    @Override
    public void writeF64(int address, double value) {
        having(address, Double.BYTES).putDouble(address, value);
    }

    @Override
    public long readU16(int address) {
        return Short.toUnsignedLong(readShort(address));
    }

    @Override
    public long readF32(int address) {
        return readInt(address);
    }

    @Override
    public long readF64(int address) {
        return readLong(address);
    }

    /** A process runs one sequence at a time, so nobody ever contends for it. */
    @Override
    public Object lock(int address) {
        return this;
    }

    @Override
    public int atomicReadInt(int address) {
        return (int) watched(address, readInt(address));
    }

    @Override
    public long atomicReadLong(int address) {
        return watched(address, readLong(address));
    }

    @Override
    public byte atomicReadByte(int address) {
        return (byte) watched(address, read(address));
    }

    @Override
    public int atomicXchgInt(int address, int value) {
        return (int) watched(address, Memory.super.atomicXchgInt(address, value));
    }

    @Override
    public int atomicCmpxchgInt(int address, int expected, int value) {
        return (int) watched(address, Memory.super.atomicCmpxchgInt(address, expected, value));
    }

    @Override
    public byte atomicXchgByte(int address, byte value) {
        return (byte) watched(address, Memory.super.atomicXchgByte(address, value));
    }

    @Override
    public byte atomicCmpxchgByte(int address, byte expected, byte value) {
        return (byte) watched(address, Memory.super.atomicCmpxchgByte(address, expected, value));
    }

    private long watched(int address, long value) {
        if (shared()) {
            waiting.didRead(address, value);
        }
        return value;
    }

    @Override
    public int waitOn(int address, int expected, long nanos) {
        return block(address, readInt(address) == expected, nanos);
    }

    @Override
    public int waitOn(int address, long expected, long nanos) {
        return block(address, readLong(address) == expected, nanos);
    }

    private int block(int address, boolean isAsExpected, long nanos) {
        if (!shared() || !waiting.canBlock()) {
            throw new WasmRuntimeException("Atomics.wait cannot be called in this context");
        }
        if (!isAsExpected) {
            return NOT_EQUAL;
        }
        return waiting.block(memory.block(), address, nanos < 0 ? Double.POSITIVE_INFINITY : nanos / 1e6)
                ? WOKEN
                : TIMED_OUT;
    }

    @Override
    public int notify(int address, int most) {
        having(address, Integer.BYTES);
        return waiting.wake(memory.block(), address, Integer.toUnsignedLong(most));
    }
}
