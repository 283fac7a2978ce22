package dev.cutaway.ipc.internal.tasks;

import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/** A thread that runs only while it holds its scheduler's baton. */
final class Worker {
    // Page scripts recurse deeply, and an untouched stack costs no memory.
    private static final long STACK_BYTES = 16L * 1024 * 1024;

    private final Semaphore baton = new Semaphore(0);
    private final Thread thread;

    Worker(String name, Consumer<Worker> loop) {
        thread = new Thread(null, () -> loop.accept(this), name, STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }

    Thread thread() {
        return thread;
    }

    void wake() {
        baton.release();
    }

    void awaitBaton() {
        baton.acquireUninterruptibly();
    }
}
