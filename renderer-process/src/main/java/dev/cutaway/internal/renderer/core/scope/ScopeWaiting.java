package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.renderer.bindings.SharedBlock;
import dev.cutaway.internal.renderer.bindings.Waiting;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.simulation.ScriptGuard;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Waits on shared memory by giving the process's turn to its other sequences. */
final class ScopeWaiting implements Waiting {
    /** Threads may meet a million times, and the first meetings tell the story. */
    private static final int MOST_TRACED = 20;

    private static final int READS_OF_A_SPIN = 1_000;
    private static final Duration SHORTEST_PAUSE = Duration.ofNanos(10_000);
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(100);
    private static final double LONGEST_TIMEOUT_MILLIS = Duration.ofDays(365).toMillis();

    private final GlobalScope scope;
    private final ScriptGuard guard;
    private long tracedWaits;
    private long tracedWakes;
    private int lastOffset;
    private long lastValue;
    private int equalReads;
    private Duration pause = SHORTEST_PAUSE;

    private final class Sleeper implements SharedBlock.Waiter {
        private final int offset;
        private final Runnable onWake;
        boolean woken;

        Sleeper(int offset, Runnable onWake) {
            this.offset = offset;
            this.onWake = onWake;
        }

        @Override
        public boolean waitsAt(int notified) {
            return notified == offset && !scope.isDetached();
        }

        @Override
        public void wake() {
            woken = true;
            onWake.run();
        }
    }

    private record Sleeps(Url worker, int offset) implements Reason {
        @Override
        public String why() {
            return "the worker %s waits on byte %d of shared memory, and handles no message until another thread notifies it or its time is over"
                    .formatted(worker, offset);
        }
    }

    private record Wakes(Url notifier, int offset) implements Reason {
        @Override
        public String why() {
            return "%s wakes a thread that waits on byte %d of shared memory; both are in one process, so no message is sent"
                    .formatted(notifier, offset);
        }
    }

    ScopeWaiting(GlobalScope scope) {
        this.scope = scope;
        guard = scope.agent().guard();
    }

    @Override
    public boolean canBlock() {
        return scope.exposure() == Exposure.DEDICATED_WORKER || scope.exposure() == Exposure.SHARED_WORKER;
    }

    @Override
    public boolean block(SharedBlock memory, int offset, double timeout) {
        if (tracedWaits++ < MOST_TRACED) {
            scope.decided("SharedMemoryWait", new Sleeps(scope.url(), offset));
        }
        Sleeper sleeper = new Sleeper(offset, guard::wake);
        memory.add(sleeper);
        try {
            guard.blockUntil(() -> sleeper.woken, patience(timeout));
        } finally {
            memory.remove(sleeper);
        }
        return sleeper.woken;
    }

    @Override
    public void waitAsync(SharedBlock memory, int offset, double timeout, Consumer<Boolean> notified) {
        List<Timer> timers = new ArrayList<>();
        Sleeper sleeper = new Sleeper(
                offset,
                () -> scope.sequence().post(() -> {
                    timers.forEach(Timer::cancel);
                    scope.deliver(() -> notified.accept(true));
                }));
        memory.add(sleeper);
        patience(timeout)
                .ifPresent(time -> timers.add(scope.postDelayed(time, () -> {
                    if (memory.remove(sleeper)) {
                        notified.accept(false);
                    }
                })));
    }

    @Override
    public int wake(SharedBlock memory, int offset, long most) {
        int woken = memory.wake(offset, most);
        if (woken > 0 && tracedWakes++ < MOST_TRACED) {
            scope.decided("SharedMemoryNotify", new Wakes(scope.url(), offset));
        }
        return woken;
    }

    @Override
    public void didRead(int offset, long value) {
        if (offset != lastOffset || value != lastValue) {
            lastOffset = offset;
            lastValue = value;
            equalReads = 0;
            pause = SHORTEST_PAUSE;
        } else if (++equalReads % READS_OF_A_SPIN == 0) {
            guard.spend(pause);
            pause = pause.compareTo(LONGEST_PAUSE) < 0 ? pause.multipliedBy(2) : pause;
        }
    }

    private static Optional<Duration> patience(double millis) {
        return millis > LONGEST_TIMEOUT_MILLIS
                ? Optional.empty()
                : Optional.of(Duration.ofNanos((long) (millis * 1e6)));
    }
}
