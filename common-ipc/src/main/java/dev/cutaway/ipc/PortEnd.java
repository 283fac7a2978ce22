package dev.cutaway.ipc;

import static java.util.Objects.requireNonNull;

import dev.cutaway.ipc.internal.ports.Attachment;
import dev.cutaway.ipc.internal.ports.Node;
import dev.cutaway.ipc.internal.ports.Port;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An end with a port of its own. A new pair gets its ports in the process that first uses an end. */
final class PortEnd implements PipeEnd {
    private final Object pairLock;
    private @Nullable PortEnd partner;
    private @Nullable Port port;
    private @Nullable DisconnectReason closedEarly;

    PortEnd(Port port) {
        this.pairLock = this;
        this.port = port;
    }

    private PortEnd(Object pairLock) {
        this.pairLock = pairLock;
    }

    static List<PortEnd> newPair() {
        Object pairLock = new Object();
        PortEnd first = new PortEnd(pairLock);
        PortEnd second = new PortEnd(pairLock);
        first.partner = second;
        second.partner = first;
        return List.of(first, second);
    }

    Port portIn(Node node) {
        synchronized (node) {
            synchronized (pairLock) {
                Port own = port == null ? createPorts(node) : port;
                if (own.node() != node) {
                    throw new IllegalStateException("this end belongs to process "
                            + own.node().name() + ", and must travel in a message to be used in " + node.name());
                }
                return own;
            }
        }
    }

    @Override
    public Endpoint open(Sequence sequence, boolean callingSide) {
        return new Multiplexer(portIn(sequence.node), sequence, callingSide).primary;
    }

    @Override
    public Attachment attachTo(Endpoint carrier) {
        return portIn(carrier.multiplexer().sequence.node);
    }

    @Override
    public void close(DisconnectReason reason) {
        Port own;
        synchronized (pairLock) {
            own = port;
            closedEarly = reason;
        }
        if (own != null) {
            own.close(reason.toItem(0));
        }
    }

    private Port createPorts(Node node) {
        List<Port> ports = node.newPair();
        PortEnd other = requireNonNull(partner);
        other.port = ports.get(1);
        if (other.closedEarly != null) {
            other.port.close(other.closedEarly.toItem(0));
        }
        port = ports.get(0);
        return port;
    }
}
