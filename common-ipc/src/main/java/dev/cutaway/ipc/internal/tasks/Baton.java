package dev.cutaway.ipc.internal.tasks;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The right to run a scheduler's tasks, which one worker thread has at a time. The scheduler's
 * monitor guards it.
 */
public final class Baton {
    private static final Duration CLOSING_PATIENCE = Duration.ofSeconds(10);

    private final Scheduler scheduler;
    private final String threadName;
    private final ReadyRunners ready;
    private final List<Worker> workers = new ArrayList<>();
    private final Deque<Worker> spare = new ArrayDeque<>();
    private volatile @Nullable Worker holder;
    private volatile boolean closed;

    /** Asked whenever no task can run; true ends the run. Null while nothing may run. */
    private @Nullable BooleanSupplier atIdle;

    Baton(Scheduler scheduler, String threadName, ReadyRunners ready) {
        this.scheduler = scheduler;
        this.threadName = threadName;
        this.ready = ready;
    }

    /**
     * Lets tasks run, now and as other threads post them, until {@code atIdle} answers true. It is
     * asked whenever no task can run, and no task runs meanwhile.
     */
    public void start(BooleanSupplier atIdle) {
        boolean idle;
        synchronized (scheduler) {
            idle = holder == null && ready.isEmpty() && this.atIdle == null;
        }
        if (idle && atIdle.getAsBoolean()) {
            return;
        }
        synchronized (scheduler) {
            this.atIdle = closed ? null : atIdle;
            if (holder == null && !closed && !(idle && ready.isEmpty())) {
                passTo(spareWorker());
            }
        }
    }

    /** Ends the run after the running task. */
    public void halt() {
        synchronized (scheduler) {
            atIdle = null;
            scheduler.notifyAll();
        }
    }

    /** Waits for the run to end, and says whether it has. */
    public boolean awaitEnd(Duration patience) throws InterruptedException {
        if (isHeldByCaller()) {
            throw new IllegalStateException("a task cannot wait for the scheduler that runs it");
        }
        long deadline = System.nanoTime() + patience.toNanos();
        synchronized (scheduler) {
            while (atIdle != null || holder != null) {
                long left = deadline - System.nanoTime();
                if (left <= 0) {
                    return false;
                }
                TimeUnit.NANOSECONDS.timedWait(scheduler, left);
            }
            return true;
        }
    }

    /** Between runs: waits until another thread has posted a task, or the time is over. */
    public void awaitTask(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        synchronized (scheduler) {
            for (long left = patience.toNanos(); ready.isEmpty() && left > 0; left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(scheduler, left);
            }
        }
    }

    /** Runs tasks until none can run. */
    public void runUntilIdle() throws InterruptedException {
        start(() -> true);
        awaitEnd(Duration.ofDays(365));
    }

    /** Whether the caller is the thread that runs tasks now. */
    public boolean isHeldByCaller() {
        Worker worker = holder;
        return worker != null && worker.thread() == Thread.currentThread();
    }

    /** A runner may have become ready. The caller holds the monitor. */
    void onReady() {
        if (holder != null || ready.isEmpty() || closed) {
            return;
        }
        if (atIdle != null) {
            passTo(spareWorker());
        } else {
            scheduler.notifyAll();
        }
    }

    /** Gives up the baton inside a runner's task, until that runner is ready again. */
    void parkIn(SimulatedRunner runner) {
        Worker self = requireNonNull(holder);
        synchronized (scheduler) {
            runner.parked = self;
            ready.update(runner);
            passTo(spareWorker());
        }
        self.awaitBaton();
    }

    void close() {
        boolean interrupted = Thread.interrupted();
        try {
            start(() -> true);
            boolean ended = awaitEnd(CLOSING_PATIENCE);
            List<Worker> all;
            synchronized (scheduler) {
                closed = true;
                all = List.copyOf(workers);
            }
            for (Worker worker : all) {
                worker.wake();
                if (ended) {
                    worker.thread().join(CLOSING_PATIENCE.toMillis());
                }
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private Worker spareWorker() {
        if (spare.isEmpty()) {
            workers.add(new Worker(threadName, this::work));
            return workers.get(workers.size() - 1);
        }
        return spare.pop();
    }

    private void passTo(Worker next) {
        holder = next;
        next.wake();
    }

    private void work(Worker self) {
        for (self.awaitBaton(); !closed; self.awaitBaton()) {
            boolean holding = true;
            while (holding) {
                holding = step(self);
            }
        }
    }

    /** Runs one task or deals with idleness, and says whether this worker still has the baton. */
    private boolean step(Worker self) {
        SimulatedRunner runner = null;
        Task task = null;
        BooleanSupplier question;
        synchronized (scheduler) {
            question = atIdle;
            if (question != null && !ready.isEmpty()) {
                runner = ready.choose();
                Worker parked = runner.parked;
                if (parked != null) {
                    runner.parked = null;
                    ready.update(runner);
                    spare.push(self);
                    passTo(parked);
                    return false;
                }
                task = scheduler.begin(runner);
            }
        }
        if (runner != null && task != null) {
            scheduler.finish(runner, task);
            return true;
        }
        return keepsBaton(self, question, question != null && question.getAsBoolean());
    }

    private boolean keepsBaton(Worker self, @Nullable BooleanSupplier asked, boolean runIsOver) {
        synchronized (scheduler) {
            if (atIdle != null && (!ready.isEmpty() || atIdle != asked)) {
                return true;
            }
            if (runIsOver) {
                atIdle = null;
            }
            spare.push(self);
            holder = null;
            if (atIdle == null) {
                scheduler.notifyAll();
            }
            return false;
        }
    }
}
