package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.bindings.Handle;
import dev.cutaway.ipc.internal.bindings.Transferable;
import dev.cutaway.ipc.wire.InterfaceType;

/**
 * The calling end of a pipe, not yet bound. It can travel in a message.
 *
 * @param <T> the pipe's interface
 */
public final class PendingRemote<T> extends Transferable implements AutoCloseable {
    private final InterfaceType<T> type;
    private final SingleUse<PipeEnd> end;

    PendingRemote(InterfaceType<T> type, PipeEnd end) {
        this.type = type;
        this.end = new SingleUse<>(type.name(), end);
    }

    /** Makes it ready for calls. Replies and the disconnect handler will run on this sequence. */
    public Remote<T> bind(Sequence sequence) {
        return new Remote<>(type, end.take().open(sequence, true), sequence);
    }

    /** The pipe's interface. */
    public InterfaceType<T> type() {
        return type;
    }

    /** Closes the pipe, unless this end was bound or sent. */
    @Override
    public void close() {
        end.close(DisconnectReason.CLOSED);
    }

    @Override
    protected Handle toHandle() {
        return end.take();
    }

    @Override
    public String toString() {
        return "remote<" + type + ">";
    }
}
