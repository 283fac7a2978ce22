package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.ports.Attachment;
import dev.cutaway.ipc.wire.Handle;
import dev.cutaway.ipc.wire.MalformedMessageException;

/** An end that is not bound: a port, or an endpoint that rides on another pipe. */
sealed interface PipeEnd extends Handle permits PortEnd, AssociatedEnd {
    /** Turns it into an endpoint on this sequence. */
    Endpoint open(Sequence sequence, boolean callingSide);

    /** Turns it into what a message on this endpoint carries. The caller holds the node's monitor. */
    Attachment attachTo(Endpoint carrier);

    void close(DisconnectReason reason);

    static PipeEnd of(Handle handle) {
        if (handle instanceof PipeEnd end) {
            return end;
        }
        throw new MalformedMessageException("the attached handle is not the end of a pipe");
    }
}
