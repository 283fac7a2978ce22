package dev.cutaway.internal.simulation;

import dev.cutaway.ipc.internal.ports.Port;

/** The browser's hold on a child, wherever that runs. */
interface ChildControl {
    long pid();

    /** The browser's end of the first pipe. */
    Port port();

    void kill();

    void requestShutdown();
}
