package dev.cutaway.ipc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An endpoint's disconnect handlers, each of which runs at most once. */
final class DisconnectHandlers {
    private final Deque<Consumer<DisconnectReason>> waiting = new ArrayDeque<>(1);
    private @Nullable DisconnectReason announced;
    private boolean silenced;

    /** Adds a handler. One that comes after the disconnect still runs, in a task of its own. */
    synchronized void add(Consumer<DisconnectReason> handler, Sequence sequence) {
        waiting.add(handler);
        DisconnectReason reason = announced;
        if (reason != null) {
            sequence.post(() -> run(reason, sequence));
        }
    }

    synchronized void silence() {
        silenced = true;
        waiting.clear();
    }

    void run(DisconnectReason reason, Sequence sequence) {
        for (Consumer<DisconnectReason> next = next(reason); next != null; next = next(reason)) {
            Consumer<DisconnectReason> handler = next;
            sequence.runGuarded(() -> handler.accept(reason));
        }
    }

    private synchronized @Nullable Consumer<DisconnectReason> next(DisconnectReason reason) {
        announced = reason;
        return silenced ? null : waiting.poll();
    }
}
