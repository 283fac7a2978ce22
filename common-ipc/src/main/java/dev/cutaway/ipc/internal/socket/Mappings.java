package dev.cutaway.ipc.internal.socket;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Bounds the shared memory that is mapped but no longer used. Only the garbage collector can unmap it safely, and that
 * feels no pressure from it, so it is asked to run, as the JDK does for direct buffers.
 */
final class Mappings {
    private static final long SLACK_BYTES = 32 << 20;

    private final List<WeakReference<ByteBuffer>> buffers = new ArrayList<>();
    private final Runnable collect;
    private long bytes;
    private long allowed = SLACK_BYTES;

    Mappings(Runnable collect) {
        this.collect = collect;
    }

    synchronized ByteBuffer add(ByteBuffer mapped) {
        buffers.add(new WeakReference<>(mapped));
        bytes += mapped.capacity();
        if (bytes > allowed && recount() > allowed) {
            collect.run();
            allowed = 2 * recount() + SLACK_BYTES;
        }
        return mapped;
    }

    private long recount() {
        buffers.removeIf(buffer -> buffer.refersTo(null));
        bytes = buffers.stream()
                .map(WeakReference::get)
                .mapToLong(buffer -> buffer == null ? 0 : buffer.capacity())
                .sum();
        return bytes;
    }
}
