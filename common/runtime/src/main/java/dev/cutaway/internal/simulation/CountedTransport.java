package dev.cutaway.internal.simulation;

import dev.cutaway.ipc.internal.ports.Node;
import dev.cutaway.ipc.internal.ports.Transport;
import dev.cutaway.ipc.internal.socket.Mesh;
import dev.cutaway.ipc.internal.tasks.Scheduler;
import dev.cutaway.ipc.internal.tasks.SimulatedRunner;
import dev.cutaway.ipc.wire.PickleReader;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Stands between a simulated process and its sockets: counts frames, tells each peer the time before
 * it gets a frame, and turns all that arrives into tasks.
 */
final class CountedTransport implements Transport, Mesh.Listener {
    /** Takes what is not for the node, in a task. */
    interface Handler {
        void onNote(String from, int kind, PickleReader note);

        /** Asked before any pipe learns that a process has gone. */
        default boolean isLossWorthTelling(String process) {
            return true;
        }

        void onProcessGone(String process);

        default void onBadMessage(String sender, String problem) {}

        /** A frame is about to leave. */
        default void beforeFrame() {}
    }

    private final Mesh mesh;
    private final Scheduler scheduler;
    private final SimulatedRunner inbox;
    private final Handler handler;
    private final Node node;
    private final Map<String, Long> timeTold = new HashMap<>();
    private Traffic traffic = Traffic.none();

    CountedTransport(Mesh mesh, Scheduler scheduler, Handler handler, Consumer<SimulationFault> onFault) {
        this.mesh = mesh;
        this.scheduler = scheduler;
        this.handler = handler;
        this.inbox = scheduler.newRunner(
                "inbox",
                SimulatedRunner.Role.PLUMBING,
                fault -> onFault.accept(SimulationFault.in("the transport", fault)));
        this.node = mesh.newNode(Simulation.BROWSER, this, scheduler::cause);
    }

    Node node() {
        return node;
    }

    synchronized Traffic takeTraffic() {
        Traffic taken = traffic;
        traffic = Traffic.none();
        return taken;
    }

    synchronized void tellTime(String process) {
        long now = scheduler.nanos();
        if (timeTold.getOrDefault(process, 0L) != now) {
            timeTold.put(process, now);
            mesh.sendNote(process, Note.of(Note.TIME).writeInt64(now).toByteArray());
        }
    }

    /** Counts something that will wake a process. */
    synchronized void countSent(String process) {
        traffic.sent().merge(process, 1L, Long::sum);
    }

    synchronized void countHandled(String process) {
        traffic.handled().merge(process, 1L, Long::sum);
    }

    @Override
    public void send(String process, byte[] frame) {
        handler.beforeFrame();
        tellTime(process);
        countSent(process);
        mesh.send(process, frame);
    }

    @Override
    public void reportBadMessage(String sender, String problem) {
        if (node.name().equals(Simulation.BROWSER)) {
            onBadMessage(sender, problem);
        } else {
            mesh.reportBadMessage(sender, problem);
        }
    }

    @Override
    public void onFrame(String from, byte[] frame) {
        inbox.post(() -> {
            countHandled(from);
            node.receive(from, frame);
        });
    }

    @Override
    public void onNote(String from, byte[] bytes) {
        inbox.post(() -> {
            PickleReader note = new PickleReader(bytes);
            handler.onNote(from, note.readInt(), note);
        });
    }

    @Override
    public void onProcessGone(String process) {
        inbox.post(() -> {
            if (!handler.isLossWorthTelling(process)) {
                return;
            }
            node.onProcessGone(process);
            synchronized (this) {
                traffic.lost().add(process);
                timeTold.remove(process);
            }
            handler.onProcessGone(process);
        });
    }

    @Override
    public void onBadMessage(String sender, String problem) {
        inbox.post(() -> handler.onBadMessage(sender, problem));
    }
}
