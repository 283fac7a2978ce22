package dev.cutaway.internal.simulator.time;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How much computing a step may cost. Both real time and CPU time must run out, so a busy machine takes none of it. */
final class WorkAllowance {
    /** CPU time is slow to ask for, so a short step never does. */
    private static final long PARTS_OF_WHICH_ONE_IS_FREE = 20;

    private final Duration allowed;
    private final Supplier<Duration> cpuTime;
    private final long start = System.nanoTime();
    private @Nullable Duration cpuTimeAtFirst;

    WorkAllowance(Duration allowed, Supplier<Duration> cpuTime) {
        this.allowed = allowed;
        this.cpuTime = cpuTime;
    }

    Duration allowed() {
        return allowed;
    }

    boolean isSpent() {
        long realNanos = System.nanoTime() - start;
        if (cpuTimeAtFirst == null && realNanos >= allowed.toNanos() / PARTS_OF_WHICH_ONE_IS_FREE) {
            cpuTimeAtFirst = cpuTime.get();
        }
        return cpuTimeAtFirst != null
                && realNanos >= allowed.toNanos()
                && cpuTime.get().minus(cpuTimeAtFirst).compareTo(allowed) >= 0;
    }
}
