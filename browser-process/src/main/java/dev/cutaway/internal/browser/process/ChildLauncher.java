package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.internal.simulation.Placement;
import dev.cutaway.internal.simulation.ProcessLauncher;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.wire.InterfaceType;

/** Starts children in one placement, and traces each one's beginning and end. */
public record ChildLauncher(Tracer tracer, ProcessLauncher launcher, Placement placement) {
    <T> ChildProcess<T> launch(String name, String type, InterfaceType<T> primordial) {
        tracer.event("state", "ProcessLaunched", Data.of("process", name, "type", type));
        ChildProcess<T> child = launcher.launch(name, type, primordial, placement);
        child.onExit(how ->
                tracer.causeWhatFollows(tracer.event("state", "ProcessExited", Data.of("process", name, "how", how))));
        return child;
    }
}
