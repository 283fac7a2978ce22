package dev.cutaway.internal.inspector.story;

/** How far a reader must unfold a step to see an event. */
public enum Depth {
    /** The dozen events that explain a step. */
    STORY,
    /** Every message and decision, and what an observer of navigations hears. */
    MESSAGES,
    /** Also the browser's bookkeeping. */
    EVERYTHING
}
