package dev.cutaway.internal.simulation;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Finds page scripts that have used up their budget. It counts the thread's CPU time, so a busy
 * machine gives no false hang, and it skips spans in which classes were loaded, which is start-up.
 */
final class Watchdog implements AutoCloseable {
    private static final long PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    // The management classes take a while to load, so quick scripts never touch them.
    private static final int PERIODS_OF_GRACE = 3;

    private static final class Watch {
        ScriptGuard.@Nullable Run run;
        int periods;
        long cpu;
        long classes;
        long charged;
    }

    private final long budgetNanos;
    private final Map<ScriptGuard, Watch> watches = new LinkedHashMap<>();
    private @Nullable Thread thread;
    private volatile boolean closed;

    Watchdog(Duration budget) {
        this.budgetNanos = budget.toNanos();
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
        if (run == null || !run.equals(watch.run)) {
            watch.run = run;
            watch.periods = 0;
            watch.classes = -1;
            watch.charged = 0;
            return;
        }
        if (!guard.isStopped() && ++watch.periods >= PERIODS_OF_GRACE && charge(watch, run.thread()) > budgetNanos) {
            guard.declareHung(run);
        }
        if (guard.isStopped()) {
            try {
                guard.interrupt();
            } catch (RuntimeException e) {
                // The script may have ended and its engine closed; if not, the next round tries again.
                LoggerFactory.getLogger(Watchdog.class).debug("could not interrupt a script", e);
            }
        }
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
