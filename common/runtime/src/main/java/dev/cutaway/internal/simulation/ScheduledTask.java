package dev.cutaway.internal.simulation;

import dev.cutaway.internal.trace.TraceContext;
import dev.cutaway.ipc.internal.tasks.Scheduler;

/** Whichever task a scheduler is running, as a tracer sees it. */
record ScheduledTask(Scheduler scheduler) implements TraceContext {
    @Override
    public long nanos() {
        return scheduler.nanos();
    }

    @Override
    public long cause() {
        return scheduler.cause();
    }

    @Override
    public void setCause(long cause) {
        scheduler.setCause(cause);
    }

    @Override
    public boolean isSilenced() {
        return scheduler.isSilenced();
    }
}
