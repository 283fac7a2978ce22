package dev.cutaway.internal.trace;

/**
 * Why a decision fell as it did: a small record, whose fields and class name go into the trace.
 */
public interface Reason {
    /** One plain sentence about this very case, with its own URLs and headers. */
    String why();
}
