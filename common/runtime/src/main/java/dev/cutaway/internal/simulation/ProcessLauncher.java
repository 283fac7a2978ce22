package dev.cutaway.internal.simulation;

import dev.cutaway.ipc.wire.InterfaceType;

/** Starts the browser's children. Use it on the browser's main sequence. */
public interface ProcessLauncher {
    /**
     * Starts a child, and returns without waiting for it. Calls on its remote wait until it is up.
     *
     * @param name one that no other process of the run has had
     * @param type the key of its {@link ChildProgram}, such as {@code renderer}
     */
    <T> ChildProcess<T> launch(String name, String type, InterfaceType<T> primordial, Placement placement);

    /** Starts a child in a JVM of its own. */
    default <T> ChildProcess<T> launch(String name, String type, InterfaceType<T> primordial) {
        return launch(name, type, primordial, Placement.NEW_JVM);
    }
}
