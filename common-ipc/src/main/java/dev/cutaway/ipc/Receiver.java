package dev.cutaway.ipc;

import dev.cutaway.ipc.wire.InterfaceType;
import java.util.function.Consumer;

/**
 * The receiving end of a pipe, bound to an implementation. The pipe keeps both alive until it ends.
 *
 * @param <T> the pipe's interface
 */
public final class Receiver<T> implements AutoCloseable {
    private final InterfaceType<T> type;
    private final Endpoint endpoint;
    final Dispatcher<T> dispatcher;

    Receiver(InterfaceType<T> type, Endpoint endpoint, Sequence sequence, T implementation) {
        this.type = type;
        this.endpoint = endpoint;
        this.dispatcher = new Dispatcher<>(type, endpoint, sequence, implementation);
    }

    Receiver<T> start() {
        endpoint.bind(dispatcher);
        return this;
    }

    /**
     * Adds a handler that runs once when the pipe ends, after all earlier calls. It does not run
     * after {@link #close}.
     */
    public Receiver<T> onDisconnect(Consumer<DisconnectReason> handler) {
        endpoint.onDisconnect(handler);
        return this;
    }

    /** Whether the pipe is still open, as far as this side has heard. */
    public boolean isConnected() {
        return endpoint.ended() == null;
    }

    /**
     * Refuses the latest call as one that no honest process would make. The pipe ends, with all that
     * is associated with it, the disconnect handlers run, and the broker is told who sent the call.
     */
    public void reportBadMessage(String problem) {
        endpoint.multiplexer().reject(dispatcher.sender(), problem);
    }

    /** Holds back calls, and the disconnect after them, until {@link #resume}. */
    public void pause() {
        endpoint.setPaused(true);
    }

    /** Delivers what was held back, in order. */
    public void resume() {
        endpoint.setPaused(false);
    }

    /**
     * Makes this end able to travel again, with the calls that it has not yet delivered.
     *
     * @throws IllegalStateException if replies are owed, or the pipe has associated endpoints
     */
    public PendingReceiver<T> unbind() {
        if (dispatcher.owesReplies()) {
            throw new IllegalStateException("a receiver of " + type + " cannot be unbound while it owes replies");
        }
        return new PendingReceiver<>(type, endpoint.unbind());
    }

    /** Ends the pipe. No call arrives after this, and replies that are still owed are dropped. */
    @Override
    public void close() {
        close("");
    }

    /** Ends the pipe, and tells the other end why. */
    public void close(String description) {
        endpoint.close(DisconnectReason.closed(description), false);
    }
}
