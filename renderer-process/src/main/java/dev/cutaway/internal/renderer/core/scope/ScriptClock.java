package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.simulation.ScriptGuard;
import dev.cutaway.ipc.Clock;
import java.time.Duration;

/**
 * The simulated clock as scripts read it. It creeps on with each read, so that {@code while (Date.now() < end)} ends;
 * and such a loop lets the rest of the world go on meanwhile.
 */
final class ScriptClock {
    private static final int READS_OF_AN_ORDINARY_TASK = 200;
    private static final long SLOW_CREEP_NANOS = 1_000;
    private static final long FAST_CREEP_NANOS = 100_000;
    private static final long MAX_LEAD_NANOS = 10_000_000;

    private final Clock clock;
    private final ScriptGuard guard;
    private long lastReading = -1;
    private long readsWithoutProgress;

    ScriptClock(Clock clock, ScriptGuard guard) {
        this.clock = clock;
        this.guard = guard;
    }

    /** The time for a record that the browser keeps. Nothing waits on it, so it does not move the clock. */
    Duration peek() {
        return Duration.ofNanos(Math.max(clock.elapsed().toNanos(), lastReading));
    }

    /** Time since the clock began. */
    Duration read() {
        long now = clock.elapsed().toNanos();
        if (now > lastReading) {
            readsWithoutProgress = 0;
            lastReading = now;
        } else {
            lastReading += ++readsWithoutProgress > READS_OF_AN_ORDINARY_TASK ? FAST_CREEP_NANOS : SLOW_CREEP_NANOS;
            if (lastReading - now >= MAX_LEAD_NANOS) {
                guard.spend(Duration.ofNanos(lastReading - now));
            }
        }
        return Duration.ofNanos(lastReading);
    }
}
