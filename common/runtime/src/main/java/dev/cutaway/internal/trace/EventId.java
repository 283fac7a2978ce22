package dev.cutaway.internal.trace;

/** Names an event while a run lasts, so that later work can give it as its cause. */
public record EventId(long value) {
    /** The cause of what nothing led to. */
    public static final EventId NONE = new EventId(0);
}
