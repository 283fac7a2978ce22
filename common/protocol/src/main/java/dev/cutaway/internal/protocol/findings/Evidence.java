package dev.cutaway.internal.protocol.findings;

import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Tracer;

/**
 * What a process sees and the trace leaves out, such as a body. The simulator learns from it which values are secrets and
 * where they show. It never gets into a report.
 */
public enum Evidence {
    /** To a real server: {@code url}, {@code headers}, and the {@code body} with its {@code type}. */
    REQUEST,
    /** From one, with the same fields. */
    RESPONSE,
    /**
     * For a test that reads them: one {@code part} of the exchange with an {@code id}. A "request" has a {@code method}, a
     * {@code url}, {@code headers} and a {@code body}; a "response" a {@code status}, {@code headers} and a {@code body}; "more"
     * goes on with that; a "failure" has an {@code error}. A body has a character for each byte, and is {@code cut} if too long.
     */
    TRAFFIC,
    /** A {@code key} that a text field took, the {@code labels} that say what the field is for, and its {@code value}. */
    KEY,
    /** The {@code name} and {@code value} of an item of storage, or of a key or token that the browser holds. */
    STORED,
    /** The {@code runs} of text in a picture's layers, each with its {@code text} and the {@code box} that is visible. */
    PAINTED;

    public static final String KIND = "evidence";

    public void tell(Tracer tracer, Data data) {
        tracer.event(KIND, name(), data);
    }
}
