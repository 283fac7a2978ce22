package dev.cutaway.internal.simulator.explore;

/**
 * Two events whose order set one run apart from another.
 *
 * @param first the earlier event in this run; in the other run it was the later one
 */
public record Race(Side first, Side second) {
    /** An event, with its id in the report of this run. */
    public record Side(long event, String description) {}
}
