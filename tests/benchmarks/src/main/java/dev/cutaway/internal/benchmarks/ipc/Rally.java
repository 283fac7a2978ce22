package dev.cutaway.internal.benchmarks.ipc;

import java.util.concurrent.CompletableFuture;

/** Times round trips of which each starts in the callback of the one before. */
final class Rally {
    final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final long[] nanos;
    private final Runnable send;
    private int next;
    private long start;

    Rally(long[] nanos, Runnable send) {
        this.nanos = nanos;
        this.send = send;
    }

    void serve() {
        start = System.nanoTime();
        send.run();
    }

    void onReply() {
        nanos[next++] = System.nanoTime() - start;
        if (next < nanos.length) {
            serve();
        } else {
            done.complete(true);
        }
    }
}
