package dev.cutaway.internal.simulation;

/** The entry point of a kind of child process. */
public interface ChildMain {
    /** Runs as the first task of the child's main sequence. */
    void start(ChildContext context);
}
