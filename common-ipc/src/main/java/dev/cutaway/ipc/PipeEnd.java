package dev.cutaway.ipc;

import static java.util.Objects.requireNonNull;

import dev.cutaway.ipc.internal.bindings.Handle;
import dev.cutaway.ipc.internal.bindings.Transferable;
import dev.cutaway.ipc.internal.ports.Attachment;
import dev.cutaway.ipc.wire.InterfaceType;
import dev.cutaway.ipc.wire.MalformedMessageException;
import org.jspecify.annotations.Nullable;

/** An end that is not bound: a port, or an endpoint that rides on another pipe. */
sealed interface PipeEnd extends Handle permits PortEnd, AssociatedEnd {
    /** Turns it into an endpoint on this sequence. */
    Endpoint open(Sequence sequence, boolean callingSide);

    /** Turns it into what a message on this endpoint carries. The caller holds the node's monitor. */
    Attachment attachTo(Endpoint carrier);

    void close(DisconnectReason reason);

    @Override
    default @Nullable Transferable wrap(Class<?> kind, @Nullable InterfaceType<?> type) {
        if (kind == PendingRemote.class) {
            return new PendingRemote<>(requireNonNull(type), this);
        } else if (kind == PendingReceiver.class) {
            return new PendingReceiver<>(requireNonNull(type), this);
        } else if (kind == InterfaceRequest.End.class) {
            return new InterfaceRequest.End(this);
        }
        return kind == DataPipe.class && this instanceof PortEnd port ? new DataPipe(port) : null;
    }

    static PipeEnd of(Handle handle) {
        if (handle instanceof PipeEnd end) {
            return end;
        }
        throw new MalformedMessageException("the attached handle is not the end of a pipe");
    }
}
