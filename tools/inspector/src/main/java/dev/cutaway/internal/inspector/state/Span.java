package dev.cutaway.internal.inspector.state;

/** A value that held from one position up to, but not including, another. Positions count a run's events from 0. */
public record Span<T>(int from, int until, T value) {
    /** The end of a span that outlasts the run. */
    public static final int FOREVER = Integer.MAX_VALUE;

    boolean covers(int position) {
        return from <= position && position < until;
    }
}
