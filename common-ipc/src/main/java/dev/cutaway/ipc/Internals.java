package dev.cutaway.ipc;

import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.internal.ports.Node;
import dev.cutaway.ipc.internal.ports.Port;
import dev.cutaway.ipc.internal.tasks.TaskRunner;
import dev.cutaway.ipc.wire.Handle;

/** How Cutaway's own runtime builds this package's objects. It is not API, and may change at any time. */
public final class Internals {
    private Internals() {}

    /** Makes a sequence. */
    public static Sequence sequence(TaskRunner runner, Node node, Tracer tracer) {
        return new Sequence(runner, node, tracer);
    }

    /** What runs a sequence's tasks. */
    public static TaskRunner runner(Sequence sequence) {
        return sequence.runner;
    }

    /** A port as the handle of a pending remote or receiver. */
    public static Handle handle(Port port) {
        return new PortEnd(port);
    }
}
