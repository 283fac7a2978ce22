package dev.cutaway.internal.simulation;

/** Where a child runs when the simulation has real processes. Without them, all share one JVM. */
public enum Placement {
    /** In a JVM of its own. */
    NEW_JVM,
    /** In the browser's JVM, as a merged service or the single-process model has it. */
    BROWSER_JVM
}
