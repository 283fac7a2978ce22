package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.ports.Attachment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An end of an associated pipe. Of a new pair one is sent and one stays, in either order, and the
 * endpoint that stays joins the pipe that carries the other.
 */
final class AssociatedEnd implements PipeEnd {
    private enum Use {
        NONE,
        BOUND,
        SENT,
        CLOSED
    }

    private final Endpoint staying;
    private final boolean managed;
    /** Null for an end that has arrived in a message. */
    private @Nullable AssociatedEnd partner;

    private volatile Use use = Use.NONE;

    AssociatedEnd(Endpoint staying, boolean managed) {
        this.staying = staying;
        this.managed = managed;
    }

    static List<AssociatedEnd> newPair(boolean managed) {
        Endpoint staying = new Endpoint();
        AssociatedEnd first = new AssociatedEnd(staying, managed);
        AssociatedEnd second = new AssociatedEnd(staying, managed);
        first.partner = second;
        second.partner = first;
        return List.of(first, second);
    }

    @Override
    public Endpoint open(Sequence sequence, boolean callingSide) {
        if (partnerUse() == Use.BOUND) {
            throw new IllegalStateException("one end of an associated pipe must be sent on the pipe that it shares");
        }
        staying.settleOn(sequence);
        use = Use.BOUND;
        return staying;
    }

    @Override
    public Attachment attachTo(Endpoint carrier) {
        if (partnerUse() == Use.SENT) {
            throw new IllegalStateException("an associated end can be sent once, and only by the process that made it");
        }
        int id = carrier.multiplexer().associate(staying, managed ? carrier : null);
        use = Use.SENT;
        return new Attachment.EndpointId(id, managed);
    }

    @Override
    public void close(DisconnectReason reason) {
        use = Use.CLOSED;
        staying.close(reason, partnerUse() == Use.BOUND || partnerUse() == Use.NONE);
    }

    /** The endpoint that stays in this process. */
    Endpoint staying() {
        return staying;
    }

    private Use partnerUse() {
        return partner == null ? Use.SENT : partner.use;
    }
}
