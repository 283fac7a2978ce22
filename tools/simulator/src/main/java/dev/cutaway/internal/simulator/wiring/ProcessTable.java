package dev.cutaway.internal.simulator.wiring;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.ProcessReport;
import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.internal.simulation.Placement;
import dev.cutaway.internal.simulation.ProcessLauncher;
import dev.cutaway.internal.simulation.Simulation;
import dev.cutaway.ipc.wire.InterfaceType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Remembers each process that the browser launches. */
public final class ProcessTable implements ProcessLauncher {
    private final ProcessLauncher launcher;
    private final Map<String, ChildProcess<?>> running = new LinkedHashMap<>();
    private final Map<String, ProcessReport> processes = new LinkedHashMap<>();

    ProcessTable(Simulation simulation) {
        this.launcher = simulation.launcher();

        processes.put(
                Simulation.BROWSER,
                ProcessReport.of(
                        Simulation.BROWSER, "browser", simulation.browser().pid()));
    }

    @Override
    public <T> ChildProcess<T> launch(String name, String type, InterfaceType<T> primordial, Placement placement) {

        ChildProcess<T> child = launcher.launch(name, type, primordial, placement);
        JsonObject process = ProcessReport.of(name, type, child.pid()).json();
        add(new ProcessReport(process.with("host", placement == Placement.BROWSER_JVM ? Simulation.BROWSER : null)));
        running.put(name, child);
        child.onExit(how -> running.remove(name));
        return child;
    }

    /** Notes the roles, locks and exits among a step's events. */
    public synchronized void update(List<Event> events) {
        for (Event event : events) {
            JsonObject data = event.data();
            if (event.name().equals("ProcessLocked")) {
                processes.computeIfPresent(
                        data.string("process"), (name, process) -> process.withLock(data.string("lock")));
            } else if (event.name().equals("ProcessLaunched") && data.containsKey("role")) {
                processes.computeIfPresent(
                        data.string("process"),
                        (name, process) -> new ProcessReport(process.json().with("role", data.string("role"))));
            } else if (event.name().equals("ProcessExited")) {
                processes.computeIfPresent(
                        data.string("process"), (name, process) -> process.withExit(data.string("how")));
            }
        }
    }

    /** Every process so far, in the order of launch. */
    public synchronized List<ProcessReport> all() {
        return List.copyOf(processes.values());
    }

    /** A running child by its name, or else the first of a type. */
    public Optional<ChildProcess<?>> running(String nameOrType) {
        return all().stream()
                .filter(process -> process.name().equals(nameOrType)
                        || process.type().equals(nameOrType)
                        || process.role().equals(nameOrType))
                .<ChildProcess<?>>map(process -> running.get(process.name()))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Whether the model or {@code --merge-services} has put this process inside the browser's. */
    public synchronized boolean isInsideBrowser(String name) {
        ProcessReport process = processes.get(name);
        return process != null && Simulation.BROWSER.equals(process.json().get("host"));
    }

    /** Each running child, such as {@code R1 (renderer)}. */
    public List<String> runningChildren() {
        return all().stream()
                .filter(process -> running.containsKey(process.name()))
                .map(process -> process.name() + " (" + process.role() + ")")
                .toList();
    }

    private synchronized void add(ProcessReport process) {
        processes.put(process.name(), process);
    }
}
