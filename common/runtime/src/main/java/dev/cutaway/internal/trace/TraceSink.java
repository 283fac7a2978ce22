package dev.cutaway.internal.trace;

/** Where a process's events go. */
public interface TraceSink {
    /** Takes an event whose id and cause are still the tracer's own. */
    void add(TraceEvent event);

    /** Says where a message arrived. Its sender could not know, if the other end was on its way. */
    void delivered(long message, String process);
}
