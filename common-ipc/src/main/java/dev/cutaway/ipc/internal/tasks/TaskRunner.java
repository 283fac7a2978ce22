package dev.cutaway.ipc.internal.tasks;

import java.time.Instant;
import java.util.function.BooleanSupplier;

/** Runs tasks one at a time, in the order in which they were posted. */
public interface TaskRunner {
    /** The name for logs and faults. */
    String name();

    /** Queues a task. */
    void post(Runnable task);

    /** Queues a task that may also run inside {@link #blockUntil}, ahead of ordinary ones. */
    void postUrgent(Runnable task);

    /** Queues a task after a delay, and returns what cancels it. */
    Runnable postDelayed(long delayNanos, Runnable task);

    /** Time since this runner's clock began. */
    long nanos();

    /** When this runner's clock began. */
    Instant epoch();

    /** Whether the caller is one of this runner's tasks. */
    boolean isCurrent();

    /** Whether this runner's tasks may call {@link #blockUntil}. */
    boolean mayBlock();

    /** Whether a task is inside {@link #blockUntil}. Only a task may ask. */
    boolean isBlocked();

    /** Holds the running task, and runs only urgent tasks until one makes the condition true. */
    void blockUntil(BooleanSupplier condition);

    /** Whether the caller is a task of a runner that has stopped, so that it must have no effect. */
    boolean isSilenced();

    /** Drops all tasks and timers for good, and calls back once no task is running. */
    void stop(Runnable afterwards);

    /** Reports an exception that no caller could take. */
    void reportFault(Throwable fault);
}
