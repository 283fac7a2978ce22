package dev.cutaway.internal.simulator.time;

/**
 * How much of a run its report holds. Details are what a flood consists of: messages, stages, and decisions that are no
 * finding.
 *
 * @param characters of the text in all events
 */
record TraceLimits(int detailsOfStep, int detailsOfRun, int events, long characters) {
    static final TraceLimits USUAL = new TraceLimits(100_000, 1_000_000, 2_000_000, 400_000_000);
}
