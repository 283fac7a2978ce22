package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.internal.simulation.Ending;
import dev.cutaway.internal.simulation.Placement;
import dev.cutaway.internal.simulation.ProcessExit;
import dev.cutaway.internal.simulation.ProcessLauncher;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.wire.InterfaceType;
import java.util.Optional;

/** Starts children in one placement, and traces each one's beginning and end. */
public record ChildLauncher(Tracer tracer, ProcessLauncher launcher, Placement placement) {
    ChildLauncher insideBrowser() {
        return new ChildLauncher(tracer, launcher, Placement.BROWSER_JVM);
    }

    public <T> ChildProcess<T> launch(String name, String type, InterfaceType<T> primordial) {
        return launch(name, type, Optional.empty(), primordial);
    }

    /** @param role what the simulated browser calls the process, if not by its type */
    <T> ChildProcess<T> launch(String name, String type, Optional<String> role, InterfaceType<T> primordial) {
        Data data = Data.of("process", name, "type", type);
        role.ifPresent(word -> data.and("role", word));
        tracer.event("state", "ProcessLaunched", data);
        ChildProcess<T> child = launcher.launch(name, type, primordial, placement);
        child.onExit(how -> tracer.causeWhatFollows(tracer.event(
                "state",
                "ProcessExited",
                Data.of("process", name, "how", how)
                        .and("fromOutside", isFromOutside(how, child.ending()) ? true : null))));
        return child;
    }

    private static boolean isFromOutside(ProcessExit how, Ending ending) {
        return how == ProcessExit.CRASHED && ending == Ending.KILLED_FROM_OUTSIDE;
    }
}
