package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.bindings.Handle;
import dev.cutaway.ipc.internal.bindings.Transferable;
import dev.cutaway.ipc.wire.InterfaceType;

/**
 * The receiving end of a pipe, not yet bound. It can travel in a message, and calls wait in it.
 *
 * @param <T> the pipe's interface
 */
public final class PendingReceiver<T> extends Transferable implements AutoCloseable {
    private final InterfaceType<T> type;
    private final SingleUse<PipeEnd> end;

    PendingReceiver(InterfaceType<T> type, PipeEnd end) {
        this.type = type;
        this.end = new SingleUse<>(type.name(), end);
    }

    /** Starts calling the implementation on this sequence, in later tasks, until the pipe ends. */
    public Receiver<T> bind(Sequence sequence, T implementation) {
        return prepare(sequence, implementation).start();
    }

    /** Binds an implementation that the pipe owns: if it is {@link AutoCloseable}, the pipe's end closes it. */
    public void bindSelfOwned(Sequence sequence, T implementation) {
        bind(sequence, implementation).onDisconnect(reason -> {
            try {
                if (implementation instanceof AutoCloseable owned) {
                    owned.close();
                }
            } catch (Exception e) {
                sequence.runner.reportFault(e);
            }
        });
    }

    Receiver<T> prepare(Sequence sequence, T implementation) {
        return new Receiver<>(type, end.take().open(sequence, false), sequence, implementation);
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

    /** Closes the pipe, and tells the other end why. */
    public void close(String description) {
        end.close(DisconnectReason.closed(description));
    }

    @Override
    protected Handle toHandle() {
        return end.take();
    }

    @Override
    public String toString() {
        return "receiver<" + type + ">";
    }
}
