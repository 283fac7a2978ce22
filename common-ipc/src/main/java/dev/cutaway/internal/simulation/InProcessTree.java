package dev.cutaway.internal.simulation;

import dev.cutaway.internal.trace.TraceEvent;
import dev.cutaway.ipc.internal.memory.MemoryNetwork;
import dev.cutaway.ipc.internal.ports.Node;
import dev.cutaway.ipc.internal.ports.Port;
import dev.cutaway.ipc.internal.tasks.Scheduler;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Children that share the browser's scheduler, so that its idleness is everybody's rest. */
final class InProcessTree implements ProcessTree {
    private final LogicalProcess.Machine machine;
    private final Observer observer;
    private final MemoryNetwork network;
    private final Node browser;
    private final Set<LogicalProcess> alive = new LinkedHashSet<>();

    InProcessTree(LogicalProcess.Machine machine, String browserName, Observer observer) {
        this.machine = machine;
        this.observer = observer;
        this.network = new MemoryNetwork(
                machine.scheduler(),
                browserName,
                fault -> observer.onFault(SimulationFault.in("the transport", fault)),
                observer::onBadMessage);
        this.browser = network.add(browserName);
    }

    @Override
    public Node browserNode() {
        return browser;
    }

    @Override
    public ChildControl launch(Launch launch) {
        return new Child(network.add(launch.name()), launch.number(), launch.program());
    }

    @Override
    public boolean isAtRest() {
        return true;
    }

    @Override
    public long nextTimer() {
        return Scheduler.NEVER;
    }

    @Override
    public void onAdvance(long nanos) {}

    @Override
    public boolean hasWork() {
        return alive.stream().anyMatch(LogicalProcess::hasWork);
    }

    @Override
    public boolean hasOutsideWork() {
        return alive.stream().anyMatch(LogicalProcess::hasOutsideWork);
    }

    @Override
    public void close() {
        for (LogicalProcess process : List.copyOf(alive)) {
            process.end(true);
        }
    }

    private final class Child implements ChildControl, LogicalProcess.Host {
        private final LogicalProcess process;
        private final Port port;

        Child(Node node, int number, ChildProgram program) {
            List<Port> ports = network.connect(browser, node);
            port = ports.get(0);
            process = new LogicalProcess(machine, node, number, this);
            alive.add(process);
            process.start(program::newMain, ports.get(1), machine.scheduler().cause());
        }

        @Override
        public long pid() {
            return process.pid();
        }

        @Override
        public Port port() {
            return port;
        }

        @Override
        public void kill() {
            process.end(false);
        }

        @Override
        public void requestShutdown() {
            network.afterFrames(browser.name(), process.name(), process::shutdown);
        }

        @Override
        public void add(TraceEvent event) {
            observer.add(event);
        }

        @Override
        public void delivered(long message, String receiver) {
            observer.delivered(message, receiver);
        }

        @Override
        public void onFault(SimulationFault fault) {
            observer.onFault(fault);
        }

        @Override
        public void onHang(String sequence) {
            network.afterFrames(process.name(), browser.name(), () -> observer.onHang(process.name(), sequence));
        }

        @Override
        public void onEnd(boolean orderly) {
            alive.remove(process);
            network.remove(process.node());
            network.afterFrames(process.name(), browser.name(), () -> observer.onExit(process.name(), orderly));
        }
    }
}
