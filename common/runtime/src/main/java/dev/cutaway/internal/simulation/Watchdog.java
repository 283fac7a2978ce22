package dev.cutaway.internal.simulation;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Finds page scripts that have used up their budget. It counts the thread's CPU time, so a busy
 * machine gives no false hang, and it skips spans in which classes were loaded, which is start-up.
 *
 * <p>A script that never ends and keeps ever more memory would fill the heap, but the interpreter
 * seldom gets that far within the budget. So the live heap is weighed half-way and at the end.
 */
final class Watchdog implements AutoCloseable {
    private static final long PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    // The management classes take a while to load, so quick scripts never touch them.
    private static final int PERIODS_OF_GRACE = 3;
    // Scripts that each end in time, but follow each other without letting the clock move, get this many budgets in
    // all.
    private static final int BUDGETS_PER_INSTANT = 15;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long HOARD_BYTES = 4L << 20;

    private record Halfway(long charged, long liveBytes) {}

    private static final class Watch {
        ScriptGuard.@Nullable Run run;
        int periods;
        long instant;
        long periodsAtInstant;
        long cpu;
        long classes;
        long charged;
        long chargedWhenStopped;

        @Nullable
        Halfway halfway;
    }

    private final long budgetNanos;
    private final @Nullable Runnable endJvm;
    private final Map<ScriptGuard, Watch> watches = new LinkedHashMap<>();
    private final SharedHeap sharedHeap = new SharedHeap();
    private @Nullable Thread thread;
    private volatile boolean closed;

    /** @param endJvm null where processes share one heap, whose growth says nothing about a script */
    Watchdog(Duration budget, @Nullable Runnable endJvm) {
        this.budgetNanos = budget.toNanos();
        this.endJvm = endJvm;
    }

    synchronized void watch(ScriptGuard guard) {
        watches.put(guard, new Watch());
        if (thread == null) {
            thread = new Thread(this::patrol, "cutaway-watchdog");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        LockSupport.unpark(thread);
    }

    private void patrol() {
        for (LockSupport.parkNanos(PERIOD_NANOS); !closed; LockSupport.parkNanos(PERIOD_NANOS)) {
            Map<ScriptGuard, Watch> all;
            synchronized (this) {
                watches.keySet().removeIf(guard -> guard.isStopped() && guard.running() == null);
                all = new LinkedHashMap<>(watches);
            }
            all.forEach(this::check);
        }
    }

    private void check(ScriptGuard guard, Watch watch) {
        ScriptGuard.Run run = guard.running();
        if (run != null && !guard.isStopped() && run.thread().getState() == Thread.State.RUNNABLE) {
            checkTotals(guard, run, watch);
        }
        if (run == null || !run.equals(watch.run)) {
            watch.run = run;
            watch.periods = 0;
            watch.classes = -1;
            watch.charged = 0;
            watch.chargedWhenStopped = 0;
            watch.halfway = null;
            return;
        }
        if (!guard.isStopped() && ++watch.periods >= PERIODS_OF_GRACE) {
            judge(guard, run, watch);
            watch.chargedWhenStopped = watch.charged;
        }
        if (guard.isStopped()) {
            end(guard, run, watch);
        }
    }

    /** One call of a built-in, such as a power of a BigInt, can compute for hours and never look for an interrupt. */
    private void end(ScriptGuard guard, ScriptGuard.Run run, Watch watch) {
        try {
            guard.interrupt();
        } catch (RuntimeException e) {
            // The script may have ended and its engine closed; if not, the next round tries again.
            LoggerFactory.getLogger(Watchdog.class).debug("could not interrupt a script", e);
        }
        if (charge(watch, run.thread()) - watch.chargedWhenStopped > PATIENCE_NANOS) {
            watch.chargedWhenStopped = watch.charged;
            if (!guard.abort(run) && endJvm != null) {
                endJvm.run();
            }
        }
    }

    private void checkTotals(ScriptGuard guard, ScriptGuard.Run run, Watch watch) {
        watch.periodsAtInstant = guard.now() == watch.instant ? watch.periodsAtInstant + 1 : 0;
        watch.instant = guard.now();
        if (endJvm == null && sharedHeap.isHoarder(guard)) {
            guard.crash();
        } else if (watch.periodsAtInstant * PERIOD_NANOS > BUDGETS_PER_INSTANT * budgetNanos) {
            guard.declareHung(run);
        }
    }

    private void judge(ScriptGuard guard, ScriptGuard.Run run, Watch watch) {
        long charged = charge(watch, run.thread());
        Halfway halfway = watch.halfway;
        if (halfway == null) {
            if (charged > budgetNanos / 2) {
                watch.halfway = new Halfway(charged, liveBytes());
            }
        } else if (charged - halfway.charged() > budgetNanos / 2) {
            if (endJvm != null && liveBytes() - halfway.liveBytes() > HOARD_BYTES && run.equals(guard.running())) {
                endJvm.run();
            }
            guard.declareHung(run);
        }
    }

    private long liveBytes() {
        if (endJvm == null) {
            return 0;
        }
        System.gc();
        // What the last collection left, since the script has gone on making garbage.
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
    }

    private static long charge(Watch watch, Thread thread) {
        long cpu = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
        long classes = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
        if (classes == watch.classes) {
            watch.charged += cpu - watch.cpu;
        }
        watch.cpu = cpu;
        watch.classes = classes;
        return watch.charged;
    }
}
