package dev.cutaway.internal.renderer.bindings;

import java.util.function.Consumer;

/** How a scope waits on shared memory, in simulated time. A timeout is in milliseconds, and may be infinite. */
public interface Waiting {
    /** Only dedicated and shared workers may block. */
    boolean canBlock();

    /** Blocks the thread, and returns whether it was notified in time. */
    boolean block(SharedBlock memory, int offset, double timeout);

    /** Tells the same in a later task. */
    void waitAsync(SharedBlock memory, int offset, double timeout, Consumer<Boolean> notified);

    /** Returns how many were woken. */
    int wake(SharedBlock memory, int offset, long most);

    /** An atomic read has given this value. A thread that keeps reading the same lets the others run. */
    void didRead(int offset, long value);
}
