package dev.cutaway.internal.trace;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Records the events of one process.
 *
 * <p>An event's cause is whatever led to the running task: the message that it handles, or the cause
 * of the task that posted it or set its timer. {@link #causeWhatFollows} changes that.
 */
public final class Tracer {
    // An id is a Lamport time above the process's number, so sorting by id puts causes first.
    private static final int PROCESS_BITS = 20;

    private final String process;
    private final int processNumber;
    private final TraceContext context;
    private final TraceSink sink;
    private long lamportTime;

    /** Makes the tracer of a process, whose number no other process of the run has. */
    public Tracer(String process, int processNumber, TraceContext context, TraceSink sink) {
        this.process = process;
        this.processNumber = processNumber;
        this.context = context;
        this.sink = sink;
    }

    /** The name of this tracer's process. */
    public String process() {
        return process;
    }

    /** Records an event. */
    public EventId event(String kind, String name, Data data) {
        return record(kind, name, null, data, null);
    }

    /** Records a decision with its reason, and makes it the cause of the rest of the running task. */
    public EventId decision(String name, Reason reason, Data data) {
        EventId decision = record("decision", name, null, data.explainedBy(reason), reason.why());
        causeWhatFollows(decision);
        return decision;
    }

    /** Records a decision whose reason says it all. */
    public EventId decision(String name, Reason reason) {
        return decision(name, reason, Data.of());
    }

    /** Records a warning, such as one of the kind {@code not-simulated}. */
    public EventId warning(String kind, String text) {
        return event("warning", kind, Data.of("text", text));
    }

    /** The event that led to the running code. Keep it to give as the cause of later work. */
    public EventId currentCause() {
        return new EventId(context.cause());
    }

    /** Makes an event the cause of the events, messages, tasks and timers of the rest of this task. */
    public void causeWhatFollows(EventId event) {
        context.setCause(event.value());
    }

    /** For the IPC layer: records a message that is being sent. */
    public EventId messageSent(String name, String to, Data data) {
        return record("message", name, to, data, null);
    }

    /** For the IPC layer: a message has arrived here, and is the cause of what follows. */
    public void messageArrived(EventId message) {
        sink.delivered(message.value(), process);
        causeWhatFollows(message);
    }

    private synchronized EventId record(
            String kind, String name, @Nullable String to, Data data, @Nullable String why) {
        if (context.isSilenced()) {
            return EventId.NONE;
        }
        long cause = context.cause();
        lamportTime = Math.max(lamportTime, cause >>> PROCESS_BITS) + 1;
        long id = lamportTime << PROCESS_BITS | processNumber;
        Duration time = Duration.ofNanos(context.nanos());
        sink.add(new TraceEvent(id, cause, time, process, kind, name, to, data.asMap(), why));
        return new EventId(id);
    }
}
