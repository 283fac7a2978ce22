package dev.cutaway.internal.simulation;

import dev.cutaway.ipc.internal.tasks.SequenceStopped;
import dev.cutaway.ipc.internal.tasks.SimulatedRunner;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs page script on one sequence, under a watchdog.
 *
 * <p>A script that uses up its budget of CPU time counts as one that never ends. It is interrupted,
 * so that it burns no more, and its sequence never runs again: messages wait for it in vain, while the
 * clock and the process's other sequences go on. From then on, and after a kill, the guard throws
 * an {@link Error} to unwind the task; let that pass.
 */
public final class ScriptGuard {
    private final SimulatedRunner runner;
    private final Runnable interrupt;
    private final Runnable beforeScript;
    private final Runnable onHang;
    private final Runnable crash;
    private int depth;
    private long runs;
    private @Nullable Thread thread;

    ScriptGuard(SimulatedRunner runner, Runnable interrupt, Runnable beforeScript, Runnable onHang, Runnable crash) {
        this.runner = runner;
        this.interrupt = interrupt;
        this.beforeScript = beforeScript;
        this.onHang = onHang;
        this.crash = crash;
    }

    /** Runs script and returns its result. Calls may nest; the outermost one has the budget. */
    public <V extends @Nullable Object> V call(Supplier<V> script) {
        if (runner.isStopped()) {
            throw new SequenceStopped(runner.name());
        }
        if (depth++ == 0) {
            beforeScript.run();
            setThread(Thread.currentThread());
        }
        V result;
        try {
            result = script.get();
        } catch (OutOfMemoryError full) {
            // A child's own JVM has exited by now. In a shared one, ending the process frees what the script held.
            crash.run();
            throw unwind();
        } catch (RuntimeException | Error e) {
            if (runner.isStopped()) {
                throw unwind();
            }
            throw e;
        } finally {
            if (--depth == 0) {
                setThread(null);
            }
        }
        if (runner.isStopped()) {
            throw unwind();
        }
        return result;
    }

    /** Runs script. */
    public void run(Runnable script) {
        call(() -> {
            script.run();
            return true;
        });
    }

    /**
     * Lets simulated time pass in the middle of the running task while the rest of the world goes on,
     * as it does when a script waits in a loop on {@code Date.now()}.
     */
    public void spend(Duration time) {
        runner.spend(time.toNanos());
    }

    /** One outermost call. */
    record Run(long number, Thread thread) {}

    synchronized @Nullable Run running() {
        return thread == null ? null : new Run(runs, thread);
    }

    boolean isStopped() {
        return runner.isStopped();
    }

    /** Stops the sequence for good, unless that call has ended meanwhile. */
    synchronized void declareHung(Run run) {
        if (run.equals(running())) {
            runner.stop(onHang);
        }
    }

    /** Ends that call by force, and returns false if it still runs. */
    synchronized boolean abort(Run run) {
        return !run.equals(running()) || Threads.tryToStop(run.thread());
    }

    long now() {
        return runner.nanos();
    }

    void crash() {
        crash.run();
    }

    void interrupt() {
        interrupt.run();
    }

    private synchronized void setThread(@Nullable Thread running) {
        thread = running;
        runs++;
    }

    private RuntimeException unwind() {
        // An engine may have interrupted the thread, which other sequences will use next.
        Thread.interrupted();
        throw new SequenceStopped(runner.name());
    }
}
