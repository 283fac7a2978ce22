package dev.cutaway.internal.simulation;

import dev.cutaway.ipc.internal.ports.Port;

/** The browser's hold on a child, wherever that runs. */
interface ChildControl {
    long pid();

    /** The browser's end of the first pipe. */
    Port port();

    /** Whether it has ever got to the end of its first tasks. */
    default boolean hasStarted() {
        return true;
    }

    void kill();

    void requestShutdown();
}
