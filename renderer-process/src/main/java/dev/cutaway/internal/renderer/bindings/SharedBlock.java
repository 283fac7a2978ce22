package dev.cutaway.internal.renderer.bindings;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;

/**
 * The <a href="https://tc39.es/ecma262/#sec-data-blocks">memory</a> under the SharedArrayBuffers of several agents, and
 * who waits on it. A process runs one sequence at a time, so each access is atomic, and the bytes can move.
 */
public final class SharedBlock {
    private final List<Waiter> waiters = new ArrayList<>();
    private final Map<Object, BiConsumer<Object, ByteBuffer>> buffers = new WeakHashMap<>();
    private ByteBuffer bytes;

    /** One that waits to be notified at an offset. */
    public interface Waiter {
        boolean waitsAt(int offset);

        void wake();
    }

    public SharedBlock(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    public ByteBuffer bytes() {
        return bytes;
    }

    /** Has a buffer follow each move, for as long as anything else holds it. */
    public void track(Object buffer, BiConsumer<Object, ByteBuffer> moved) {
        buffers.put(buffer, moved);
    }

    /** For a WebAssembly memory that has outgrown its place, and has been copied. */
    public void moveTo(ByteBuffer larger) {
        bytes = larger;
        buffers.forEach((buffer, moved) -> moved.accept(buffer, larger));
    }

    public void add(Waiter waiter) {
        waiters.add(waiter);
    }

    /** False if it has been woken already. */
    public boolean remove(Waiter waiter) {
        return waiters.remove(waiter);
    }

    /** Wakes those that have waited longest, and returns how many. */
    public int wake(int offset, long most) {
        List<Waiter> woken = waiters.stream()
                .filter(each -> each.waitsAt(offset))
                .limit(most)
                .toList();
        waiters.removeAll(woken);
        woken.forEach(Waiter::wake);
        return woken.size();
    }
}
