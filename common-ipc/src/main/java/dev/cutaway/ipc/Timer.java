package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.tasks.TaskRunner;
import org.jspecify.annotations.Nullable;

/** A task that waits for its time. */
public final class Timer {
    private volatile @Nullable Runnable task;
    private volatile Runnable unschedule = () -> {};

    private Timer(Runnable task) {
        this.task = task;
    }

    static Timer start(TaskRunner runner, long delayNanos, Runnable task) {
        Timer timer = new Timer(task);
        timer.unschedule = runner.postDelayed(delayNanos, timer::fire);
        return timer;
    }

    /** Keeps the task from running, if it has not yet begun. */
    public void cancel() {
        task = null;
        unschedule.run();
    }

    /** Whether the task has neither begun nor been cancelled. */
    public boolean isPending() {
        return task != null;
    }

    private void fire() {
        Runnable due = task;
        task = null;
        if (due != null) {
            due.run();
        }
    }
}
