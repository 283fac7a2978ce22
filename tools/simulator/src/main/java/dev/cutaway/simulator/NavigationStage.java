package dev.cutaway.simulator;

/** Where a navigation can be held. */
public enum NavigationStage {
    /** After {@code beforeunload}, before the request is sent. */
    START,
    /** When a redirect has arrived, before it is followed. */
    REDIRECT,
    /** When the response's headers have arrived, before a process is chosen for it. */
    RESPONSE,
    /** When the process is chosen, before it is told to commit. */
    COMMIT
}
