package dev.cutaway.ipc.internal.memory;

import static java.util.Objects.requireNonNull;

import dev.cutaway.ipc.internal.ports.Node;
import dev.cutaway.ipc.internal.ports.Port;
import dev.cutaway.ipc.internal.ports.Transport;
import dev.cutaway.ipc.internal.tasks.Scheduler;
import dev.cutaway.ipc.internal.tasks.SimulatedRunner;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Joins the nodes of one JVM. Each direction between two nodes is a queue of its own, so a seeded
 * scheduler reorders exactly what sockets could.
 */
public final class MemoryNetwork {
    private final Scheduler scheduler;
    private final String broker;
    private final Consumer<Throwable> onFault;
    private final BiConsumer<String, String> onBadMessage;
    private final HeapRegions regions = new HeapRegions();
    private final Map<String, Member> members = new LinkedHashMap<>();
    private final AtomicLong portNames = new AtomicLong();
    private UnaryOperator<byte[]> tamperer = UnaryOperator.identity();

    /** Starts with no nodes. The last callback takes the sender of a bad message, and the problem. */
    public MemoryNetwork(
            Scheduler scheduler, String broker, Consumer<Throwable> onFault, BiConsumer<String, String> onBadMessage) {
        this.scheduler = scheduler;
        this.broker = broker;
        this.onFault = onFault;
        this.onBadMessage = onBadMessage;
    }

    /** Adds a process, under a name that no other has had. */
    public synchronized Node add(String name) {
        if (members.containsKey(name)) {
            throw new IllegalArgumentException("there already was a process named " + name);
        }
        Member member = new Member(name);
        members.put(name, member);
        return member.node;
    }

    /** Makes a stream between two nodes, and returns their ports in the same order. */
    public List<Port> connect(Node first, Node second) {
        if (first == second) {
            return first.newPair();
        }
        long name = portNames.incrementAndGet();
        return List.of(first.primordialPort(second.name(), name), second.primordialPort(first.name(), name));
    }

    /** Runs something once all that one process has sent to another so far has arrived. */
    public synchronized void afterFrames(String from, String to, Runnable task) {
        requireNonNull(members.get(from)).wireTo(to).post(task);
    }

    /** Ends a process. What it has sent still arrives, and then its peers notice. */
    public void remove(Node node) {
        node.close();
        regions.release(node.name());
        synchronized (this) {
            Member leaving = requireNonNull(members.get(node.name()));
            leaving.alive = false;
            for (Member other : members.values()) {
                if (other.alive) {
                    leaving.wireTo(other.node.name()).post(() -> other.node.onProcessGone(node.name()));
                }
            }
        }
    }

    /** Passes every later frame through a function, for tests of malformed input. */
    public synchronized void tamper(UnaryOperator<byte[]> tamperer) {
        this.tamperer = tamperer;
    }

    private synchronized void carry(Member from, String process, byte[] frame) {
        Member to = members.get(process);
        if (to != null && to.alive) {
            byte[] bytes = tamperer.apply(frame);
            from.wireTo(process).post(() -> to.node.receive(from.node.name(), bytes));
        } else {
            regions.release(process);
            // The sender may have started after the other ended, and so never have heard.
            (to == null ? from : to).wireTo(from.node.name()).post(() -> from.node.onProcessGone(process));
        }
    }

    private final class Member implements Transport {
        final Node node;
        final Map<String, SimulatedRunner> wires = new HashMap<>();
        boolean alive = true;

        Member(String name) {
            node = new Node(new Node.Setup(name, broker, this, regions, portNames::incrementAndGet, scheduler::cause));
        }

        SimulatedRunner wireTo(String process) {
            return wires.computeIfAbsent(
                    process,
                    to -> scheduler.newRunner(node.name() + " to " + to, SimulatedRunner.Role.PLUMBING, onFault));
        }

        @Override
        public void send(String process, byte[] frame) {
            carry(this, process, frame);
        }

        @Override
        public void reportBadMessage(String sender, String problem) {
            afterFrames(node.name(), broker, () -> onBadMessage.accept(sender, problem));
        }
    }
}
