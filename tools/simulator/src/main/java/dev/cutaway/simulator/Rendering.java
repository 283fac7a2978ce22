package dev.cutaway.simulator;

/** How much drawing a run does when nobody asks for pictures. Pages behave alike under all. Later versions may add more. */
public enum Rendering {
    /** Every page is styled, laid out and painted, so the trace has all stages. */
    EVERY_PAGE,
    /** A page without CSS skips those stages until it measures or the mouse is used. This is the default. */
    ON_DEMAND,
    /** As {@link #ON_DEMAND}, and the GPU process starts only once it is needed, so the report may list none. */
    GPU_ON_DEMAND
}
