package dev.cutaway.ipc;

import static java.util.Objects.requireNonNull;

import dev.cutaway.ipc.wire.InterfaceType;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;

/**
 * The interfaces that one kind of client may ask for, and what binds each.
 *
 * @param <C> what the binders learn of the client: the host's own knowledge, not the client's claim
 */
public final class BinderRegistry<C> {
    private final Map<String, BiConsumer<C, PipeEnd>> binders = new HashMap<>();

    /** Starts a registry that allows nothing. */
    public BinderRegistry() {}

    /** Allows an interface. */
    public <T> BinderRegistry<C> allow(InterfaceType<T> type, BiConsumer<C, PendingReceiver<T>> binder) {
        BiConsumer<C, PipeEnd> untyped = (context, end) -> binder.accept(context, new PendingReceiver<>(type, end));
        if (binders.putIfAbsent(type.name(), untyped) != null) {
            throw new IllegalArgumentException("an interface named " + type + " is allowed already");
        }
        return this;
    }

    /** Binds a request, or closes it and answers false if its interface is not allowed. */
    public boolean tryBind(C context, InterfaceRequest request) {
        BiConsumer<C, PipeEnd> binder = binders.get(request.name());
        PipeEnd end = PipeEnd.of(request.end().toHandle());
        if (binder == null) {
            end.close(DisconnectReason.closed(request.name() + " is not allowed here"));
            return false;
        }
        binder.accept(context, end);
        return true;
    }

    /** Serves one client's requests, and reports it as soon as it asks for what it may not have. */
    public Receiver<InterfaceBroker> serve(Sequence sequence, PendingReceiver<InterfaceBroker> client, C context) {
        AtomicReference<Receiver<InterfaceBroker>> self = new AtomicReference<>();
        Receiver<InterfaceBroker> receiver = client.prepare(sequence, request -> {
            if (!tryBind(context, request)) {
                requireNonNull(self.get())
                        .reportBadMessage("it asked for " + request.name() + ", which it may not have");
            }
        });
        self.set(receiver);
        return receiver.start();
    }
}
