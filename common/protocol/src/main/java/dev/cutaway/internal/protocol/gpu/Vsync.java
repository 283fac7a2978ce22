package dev.cutaway.internal.protocol.gpu;

import java.time.Duration;

/** The display's beat. A compositor without a GPU process keeps the same one, so a page cannot tell. */
public final class Vsync {
    /** A sixtieth of a second. */
    private static final long INTERVAL_NANOS = 16_666_667;
    /** A new page need not wait for the next beat. */
    private static final Duration FIRST_FRAME = Duration.ofMillis(1);

    private Vsync() {}

    public static Duration untilBeginFrame(Duration now, boolean first) {
        return first ? FIRST_FRAME : Duration.ofNanos(INTERVAL_NANOS - now.toNanos() % INTERVAL_NANOS);
    }
}
