package dev.cutaway.ipc.internal.tasks;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the tasks of many sequences, one at a time, under a clock that moves only when it is told to.
 *
 * <p>Whichever worker thread holds the baton picks and runs tasks. A task that blocks keeps its
 * thread and passes the baton on, so threads switch only for sync calls and at rest.
 */
public final class Scheduler implements AutoCloseable {
    /** The due time of no timer. */
    public static final long NEVER = Long.MAX_VALUE;

    /** How many tasks a sequence may run at one instant before it has to let the clock move. */
    public static final int TASKS_PER_INSTANT = 50_000;

    private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(4);

    private final Instant epoch;
    private final int tasksPerInstant;
    private final ReadyRunners ready;
    private final TimerQueue timers = new TimerQueue();
    private final Set<SimulatedRunner> runners = new LinkedHashSet<>();
    private final Baton baton;
    private long order;
    private int busyRunners;
    private int tasksUntilAlarm;
    private @Nullable Runnable alarm;
    private volatile long now;

    // Only the thread that holds the baton touches these two.
    private @Nullable SimulatedRunner current;
    private long cause;

    /** Makes a scheduler that runs tasks oldest first, or in the order that the seed gives. */
    public Scheduler(String threadName, OptionalLong seed, Instant epoch, int tasksPerInstant) {
        this.epoch = epoch;
        this.tasksPerInstant = tasksPerInstant;
        this.ready = new ReadyRunners(seed);
        this.baton = new Baton(this, threadName, ready);
    }

    /** Adds a sequence. */
    public synchronized SimulatedRunner newRunner(String name, SimulatedRunner.Role role, Consumer<Throwable> onFault) {
        SimulatedRunner runner = new SimulatedRunner(this, name, role, onFault);
        runners.add(runner);
        return runner;
    }

    /** Decides when tasks run. */
    public Baton baton() {
        return baton;
    }

    /** When the earliest timer is due, or {@link #NEVER}. */
    public synchronized long nextTimer() {
        return timers.nextDue();
    }

    /** Runs an action between two tasks, once this many more have ended. It replaces an earlier one. */
    public synchronized void afterTasks(int tasks, Runnable action) {
        tasksUntilAlarm = tasks;
        alarm = action;
    }

    /** While suspended, tasks run oldest first, and take nothing from the seed. */
    public synchronized void suspendSeed(boolean suspended) {
        ready.suspendSeed(suspended);
    }

    /** Whether a sequence is in the middle of work that takes simulated time. */
    public synchronized boolean isBusy() {
        return busyRunners > 0;
    }

    /** Moves the clock forward, never back, and queues the tasks of the timers that are then due. */
    public synchronized void advanceTo(long nanos) {
        now = Math.max(now, nanos);
        for (TimerQueue.Entry timer = timers.pollDue(now); timer != null; timer = timers.pollDue(now)) {
            Task task = timer.task();
            if (timer.endsPause()) {
                timer.runner().resume();
            }
            enqueue(timer.runner(), new Task(task.body(), task.cause(), ++order, task.urgent()));
        }
    }

    /** Simulated time since the start. */
    public long nanos() {
        return now;
    }

    /** What led to the running code, or 0. */
    public long cause() {
        return baton.isHeldByCaller() ? cause : 0;
    }

    public void setCause(long cause) {
        if (baton.isHeldByCaller()) {
            this.cause = cause;
        }
    }

    /** Whether the running code belongs to a sequence that was killed or has hung. */
    public boolean isSilenced() {
        SimulatedRunner runner = currentRunner();
        return runner != null && runner.isStopped();
    }

    /** Stops every runner. */
    public void stopAll() {
        List<SimulatedRunner> all;
        synchronized (this) {
            all = List.copyOf(runners);
        }
        for (SimulatedRunner runner : all) {
            runner.stop(() -> {});
        }
    }

    /** Stops every runner, unwinds the blocked ones, and ends the threads. */
    @Override
    public void close() {
        stopAll();
        baton.close();
    }

    Instant epoch() {
        return epoch;
    }

    @Nullable
    SimulatedRunner currentRunner() {
        return baton.isHeldByCaller() ? current : null;
    }

    synchronized void post(SimulatedRunner runner, Runnable body, boolean urgent) {
        if (!runner.isStopped() && !isSilenced()) {
            enqueue(runner, new Task(body, cause(), ++order, urgent));
        }
    }

    synchronized Runnable postDelayed(SimulatedRunner runner, long delayNanos, Runnable body, boolean urgent) {
        long due = now + Math.min(delayNanos, NEVER - 1 - now);
        Task task = new Task(body, cause(), ++order, urgent);
        TimerQueue.Entry timer = new TimerQueue.Entry(due, order, runner, task, false);
        if (runner.isStopped() || isSilenced()) {
            return () -> {};
        } else if (due <= now) {
            enqueue(runner, task);
        } else {
            timers.add(timer);
        }
        return () -> cancel(timer);
    }

    synchronized void changeBusyRunners(int change) {
        busyRunners += change;
    }

    /** Drops what a stopped runner left; if it is blocked, it becomes ready to unwind. */
    synchronized void forget(SimulatedRunner runner) {
        runners.remove(runner);
        timers.removeAllOf(runner);
        ready.update(runner);
        baton.onReady();
    }

    /** Takes a ready runner's next task. The caller holds the monitor. */
    Task begin(SimulatedRunner runner) {
        Task task = runner.takeNext();
        runner.inTask = true;
        if (runner.pauseIfOver(tasksPerInstant, now)) {
            timers.add(new TimerQueue.Entry(
                    now + PAUSE_NANOS, ++order, runner, new Task(() -> {}, 0, order, false), true));
        }
        ready.update(runner);
        return task;
    }

    /** Runs a task that {@link #begin} gave. The caller holds the baton. */
    void finish(SimulatedRunner runner, Task task) {
        run(runner, task);
        current = null;
        List<Runnable> afterStop;
        Runnable due = null;
        synchronized (this) {
            runner.inTask = false;
            ready.update(runner);
            afterStop = runner.takeAfterStop();
            if (alarm != null && --tasksUntilAlarm <= 0) {
                due = alarm;
                alarm = null;
            }
        }
        for (Runnable callback : afterStop) {
            callback.run();
        }
        if (due != null) {
            due.run();
        }
    }

    /** Inside a blocked task: lets the other runners go on until an urgent task comes, and runs it. */
    void runUrgentTask(SimulatedRunner runner) {
        long blockedCause = cause;
        Task task = null;
        while (task == null && !runner.isStopped()) {
            synchronized (this) {
                task = runner.takeUrgent();
            }
            if (task == null) {
                current = null;
                baton.parkIn(runner);
                current = runner;
            }
        }
        if (task != null) {
            run(runner, task);
        }
        cause = blockedCause;
        if (runner.isStopped()) {
            throw new SequenceStopped(runner.name());
        }
    }

    private void run(SimulatedRunner runner, Task task) {
        current = runner;
        cause = task.cause();
        try {
            task.body().run();
        } catch (Throwable fault) {
            runner.reportFault(fault);
        }
    }

    private void enqueue(SimulatedRunner runner, Task task) {
        runner.add(task);
        ready.update(runner);
        baton.onReady();
    }

    private synchronized void cancel(TimerQueue.Entry timer) {
        timers.remove(timer);
    }
}
