package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.bindings.Handle;
import dev.cutaway.ipc.internal.bindings.Transferable;
import dev.cutaway.ipc.internal.ports.Region;
import dev.cutaway.ipc.wire.InterfaceType;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that several processes see at once. Sending it shares it: the sender keeps its own access.
 *
 * <p>What one process wrote before it sent a message, the other sees once that message arrives.
 */
public final class SharedMemory extends Transferable implements AutoCloseable {
    /** A region as a message's handle. */
    record Claim(Region region) implements Handle {
        @Override
        public @Nullable Transferable wrap(Class<?> kind, @Nullable InterfaceType<?> type) {
            return kind == SharedMemory.class
                    ? new SharedMemory(region, !region.buffer().isReadOnly())
                    : null;
        }
    }

    private final Region region;
    private final boolean writable;

    private SharedMemory(Region region, boolean writable) {
        this.region = region;
        this.writable = writable;
    }

    /**
     * Makes writable memory, filled with zeros, in this sequence's process.
     *
     * @throws UncheckedIOException if the temporary folder has no room for it
     */
    public static SharedMemory allocate(Sequence sequence, int size) {
        if (size < 0) {
            throw new IllegalArgumentException("shared memory cannot have the size " + size);
        }
        return new SharedMemory(sequence.node.regions().allocate(size), true);
    }

    /** A new little-endian view of all the bytes. It is read-only unless this memory is writable. */
    public ByteBuffer buffer() {
        ByteBuffer bytes = region.buffer();
        return (writable ? bytes : bytes.asReadOnlyBuffer()).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The number of bytes. */
    public int size() {
        return region.buffer().capacity();
    }

    /** Whether this holder may write. */
    public boolean isWritable() {
        return writable;
    }

    /** The same memory, to send to somebody who may only read it. Closing either closes both. */
    public SharedMemory readOnly() {
        return new SharedMemory(region, false);
    }

    /** Gives up the right to send it. The memory is freed when no process can reach it any more. */
    @Override
    public void close() {
        region.discard();
    }

    @Override
    protected Handle toHandle() {
        return new Claim(region.duplicate(writable));
    }

    @Override
    public String toString() {
        return (writable ? "" : "read-only ") + "shared memory of " + size() + " bytes";
    }
}
