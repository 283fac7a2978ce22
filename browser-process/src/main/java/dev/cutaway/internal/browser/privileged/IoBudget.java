package dev.cutaway.internal.browser.privileged;

import dev.cutaway.internal.trace.Tracer;

/** Bounds the work of a run's {@code IOUtils}, which takes no simulated time and which no limit on scripts counts. */
final class IoBudget {
    private static final long MAX_BYTES = 1L << 30;
    private static final int MAX_VISITS = 30_000;

    private final Tracer tracer;
    private long bytes;
    private long visits;
    private boolean spent;

    IoBudget(Tracer tracer) {
        this.tracer = tracer;
    }

    void visit(int files) {
        visits += files;
    }

    void move(int moved) {
        bytes += moved;
    }

    /** Warns the first time that it is. */
    boolean isSpent() {
        if (!spent && (bytes > MAX_BYTES || visits > MAX_VISITS)) {
            spent = true;
            tracer.warning(
                    "limit",
                    "IOUtils may visit %d files and move %d bytes in a run, so its calls settle no more"
                            .formatted(MAX_VISITS, MAX_BYTES));
        }
        return spent;
    }
}
