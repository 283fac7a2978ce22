package dev.cutaway.ipc.internal.tasks;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One sequence's share of a {@link Scheduler}, whose monitor guards its fields. */
public final class SimulatedRunner implements TaskRunner {
    /** What a runner is for. */
    public enum Role {
        /** An ordinary sequence. */
        SEQUENCE,
        /** A sequence that must stay responsive, as the browser's does. */
        NEVER_BLOCKS,
        /** Carries frames or control work, and is never paused. */
        PLUMBING
    }

    private final Scheduler scheduler;
    private final String name;
    private final Role role;
    private final Consumer<Throwable> onFault;
    private final Deque<Task> tasks = new ArrayDeque<>();
    // Apart from the rest, so that a blocked runner finds them however many others wait.
    private final Deque<Task> urgentTasks = new ArrayDeque<>();
    private final List<Runnable> afterStop = new ArrayList<>();

    private int blockDepth;
    private long instant;
    private int tasksThisInstant;
    private boolean paused;
    private volatile boolean stopped;

    /** Its odds while it is among the ready runners, and 0 otherwise. */
    int weight;
    /** Whether a task has begun and not ended. */
    boolean inTask;
    /** The thread that waits inside {@link #blockUntil}. */
    @Nullable
    Worker parked;

    SimulatedRunner(Scheduler scheduler, String name, Role role, Consumer<Throwable> onFault) {
        this.scheduler = scheduler;
        this.name = name;
        this.role = role;
        this.onFault = onFault;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void post(Runnable task) {
        scheduler.post(this, task, false);
    }

    @Override
    public void postUrgent(Runnable task) {
        scheduler.post(this, task, true);
    }

    @Override
    public Runnable postDelayed(long delayNanos, Runnable task) {
        return scheduler.postDelayed(this, delayNanos, task, false);
    }

    /** Posts a task that runs even while this runner is blocked. The result cancels it. */
    public Runnable postUrgentDelayed(long delayNanos, Runnable task) {
        return scheduler.postDelayed(this, delayNanos, task, true);
    }

    @Override
    public long nanos() {
        return scheduler.nanos();
    }

    @Override
    public Instant epoch() {
        return scheduler.epoch();
    }

    @Override
    public boolean isCurrent() {
        return scheduler.currentRunner() == this;
    }

    @Override
    public boolean mayBlock() {
        return role == Role.SEQUENCE;
    }

    @Override
    public boolean isBlocked() {
        return blockDepth > 0;
    }

    @Override
    public void blockUntil(BooleanSupplier condition) {
        blockDepth++;
        try {
            while (!condition.getAsBoolean()) {
                scheduler.runUrgentTask(this);
            }
        } finally {
            blockDepth--;
        }
    }

    /** Lets simulated time pass inside the running task, as if it were computing. */
    public void spend(long nanos) {
        AtomicBoolean passed = new AtomicBoolean();
        scheduler.postDelayed(this, nanos, () -> passed.set(true), true);
        scheduler.changeBusyRunners(+1);
        try {
            blockUntil(passed::get);
        } finally {
            scheduler.changeBusyRunners(-1);
        }
    }

    @Override
    public boolean isSilenced() {
        return scheduler.isSilenced();
    }

    /** Whether it will never run another task. */
    public boolean isStopped() {
        return stopped;
    }

    @Override
    public void stop(Runnable afterwards) {
        synchronized (scheduler) {
            stopped = true;
            tasks.clear();
            urgentTasks.clear();
            resume();
            scheduler.forget(this);
            if (inTask) {
                afterStop.add(afterwards);
                return;
            }
        }
        afterwards.run();
    }

    @Override
    public void reportFault(Throwable fault) {
        if (!stopped) {
            onFault.accept(fault);
        }
    }

    boolean isReady() {
        return parked != null
                ? stopped || !urgentTasks.isEmpty()
                : !inTask && !paused && !oldestQueue().isEmpty();
    }

    long nextOrder() {
        Task next = (parked == null ? oldestQueue() : urgentTasks).peekFirst();
        return next == null ? 0 : next.order();
    }

    void add(Task task) {
        (task.urgent() ? urgentTasks : tasks).add(task);
    }

    Task takeNext() {
        return oldestQueue().removeFirst();
    }

    @Nullable
    Task takeUrgent() {
        return urgentTasks.pollFirst();
    }

    private Deque<Task> oldestQueue() {
        boolean urgentIsOlder = !urgentTasks.isEmpty()
                && (tasks.isEmpty()
                        || urgentTasks.getFirst().order() < tasks.getFirst().order());
        return urgentIsOlder ? urgentTasks : tasks;
    }

    /** Counts a task, and pauses this runner if it has run too many without the clock moving. */
    boolean pauseIfOver(int tasksPerInstant, long now) {
        tasksThisInstant = instant == now ? tasksThisInstant + 1 : 1;
        instant = now;
        if (role == Role.PLUMBING || tasksThisInstant < tasksPerInstant) {
            return false;
        }
        paused = true;
        scheduler.changeBusyRunners(+1);
        return true;
    }

    void resume() {
        if (paused) {
            paused = false;
            scheduler.changeBusyRunners(-1);
        }
    }

    List<Runnable> takeAfterStop() {
        if (afterStop.isEmpty()) {
            return List.of();
        }
        List<Runnable> callbacks = List.copyOf(afterStop);
        afterStop.clear();
        return callbacks;
    }
}
