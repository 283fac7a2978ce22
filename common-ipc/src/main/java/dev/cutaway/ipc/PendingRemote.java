package dev.cutaway.ipc;

import dev.cutaway.ipc.wire.Handle;
import dev.cutaway.ipc.wire.InterfaceType;
import dev.cutaway.ipc.wire.Transferable;

/**
 * The calling end of a pipe, not yet bound. It can travel in a message.
 *
 * @param <T> the pipe's interface
 */
public final class PendingRemote<T> implements Transferable, AutoCloseable {
    private final InterfaceType<T> type;
    private final SingleUse<PipeEnd> end;

    PendingRemote(InterfaceType<T> type, PipeEnd end) {
        this.type = type;
        this.end = new SingleUse<>(type.name(), end);
    }

    /** For generated code. */
    public static <T> PendingRemote<T> fromHandle(Handle handle, InterfaceType<T> type) {
        return new PendingRemote<>(type, PipeEnd.of(handle));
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
    public Handle toHandle() {
        return end.take();
    }

    @Override
    public String toString() {
        return "remote<" + type + ">";
    }
}
