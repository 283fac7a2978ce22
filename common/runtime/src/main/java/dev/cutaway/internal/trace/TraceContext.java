package dev.cutaway.internal.trace;

/** What a tracer needs to know about the task that is running. */
public interface TraceContext {
    /** Simulated time since the run began. */
    long nanos();

    /** The event that led to the running code, or 0. */
    long cause();

    /** Changes the cause for the rest of the running task. */
    void setCause(long cause);

    /** Whether the running code belongs to a sequence that was killed or has hung. */
    boolean isSilenced();
}
