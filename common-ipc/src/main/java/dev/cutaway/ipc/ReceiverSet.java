package dev.cutaway.ipc;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Receivers on one sequence, each with a context that says whose it is. Use it on that sequence.
 *
 * @param <T> their interface
 * @param <C> the context, such as a client's identity
 */
public final class ReceiverSet<T, C> implements AutoCloseable {
    private final Sequence sequence;
    private final Map<Receiver<T>, C> contexts = new LinkedHashMap<>();
    private BiConsumer<C, DisconnectReason> onDisconnect = (context, reason) -> {};
    private @Nullable Receiver<T> current;
    private @Nullable C currentContext;

    /** Starts an empty set. */
    public ReceiverSet(Sequence sequence) {
        this.sequence = sequence;
    }

    /** Binds a receiver, which leaves the set when its pipe ends. */
    public Receiver<T> add(PendingReceiver<T> pending, T implementation, C context) {
        Receiver<T> receiver = pending.prepare(sequence, implementation);
        contexts.put(receiver, context);
        receiver.dispatcher.wrapCalls(call -> runAs(receiver, context, call));
        receiver.onDisconnect(reason -> {
            contexts.remove(receiver);
            onDisconnect.accept(context, reason);
        });
        return receiver.start();
    }

    /** Closes a receiver and takes it out. */
    public void remove(Receiver<T> receiver) {
        contexts.remove(receiver);
        receiver.close();
    }

    /** During a call: the context of the receiver that it came through. */
    public C currentContext() {
        return requireNonNull(currentContext, "no call is being handled");
    }

    /** During a call: refuses it, as {@link Receiver#reportBadMessage} does. */
    public void reportBadMessage(String problem) {
        requireNonNull(current, "no call is being handled").reportBadMessage(problem);
    }

    /** Sets what is told when a receiver has left because its pipe ended. */
    public void onDisconnect(BiConsumer<C, DisconnectReason> handler) {
        onDisconnect = handler;
    }

    /** How many receivers there are. */
    public int size() {
        return contexts.size();
    }

    /** Closes them all. */
    @Override
    public void close() {
        List.copyOf(contexts.keySet()).forEach(this::remove);
    }

    private void runAs(Receiver<T> receiver, C context, Runnable call) {
        // A sync call lets another call in before this one has ended.
        Receiver<T> outer = current;
        C outerContext = currentContext;
        current = receiver;
        currentContext = context;
        try {
            call.run();
        } finally {
            current = outer;
            currentContext = outerContext;
        }
    }
}
