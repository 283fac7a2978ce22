package dev.cutaway.ipc;

import static java.util.Objects.requireNonNull;

import dev.cutaway.ipc.internal.ports.Header;
import dev.cutaway.ipc.internal.ports.Port;
import dev.cutaway.ipc.wire.MalformedMessageException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One end of one interface, from its making to its disconnect handler.
 *
 * <p>The monitor of its sequence's node guards it, and is never held while user code runs.
 */
final class Endpoint {
    private final Backlog backlog = new Backlog();
    private final List<Outgoing> unsent = new ArrayList<>(0);
    private final Set<Endpoint> managed = new LinkedHashSet<>();
    private final DisconnectHandlers handlers = new DisconnectHandlers();
    private volatile @Nullable Sequence sequence;
    private @Nullable Multiplexer multiplexer;
    private @Nullable Endpoint manager;
    private @Nullable Binding binding;
    private int id;
    private boolean paused;
    private @Nullable DisconnectReason doomed;
    private volatile @Nullable DisconnectReason ended;

    /** Fixes the sequence, which an associated endpoint must share with the pipe that it rides on. */
    void settleOn(Sequence home) {
        if (sequence != null && sequence != home) {
            throw new IllegalStateException(
                    "an associated endpoint must be bound to the sequence of the pipe that it shares, but one is on "
                            + sequence + " and the other on " + home);
        }
        sequence = home;
    }

    void join(Multiplexer multiplexer, int id, @Nullable Endpoint manager) {
        settleOn(multiplexer.sequence);
        this.multiplexer = multiplexer;
        this.id = id;
        this.manager = manager;
        if (manager != null) {
            manager.managed.add(this);
        }
    }

    void bind(Binding binding) {
        synchronized (lock()) {
            this.binding = binding;
            if (multiplexer != null && id == 0) {
                multiplexer.bound.startReading();
            }
            catchUp();
        }
    }

    /** Lets go of the port, with all that has not been dispatched. */
    PortEnd unbind() {
        synchronized (lock()) {
            if (multiplexer == null || id != 0 || multiplexer.hasAssociated()) {
                throw new IllegalStateException(
                        "an endpoint that shares its pipe with associated ones cannot be unbound");
            }
            Port port = multiplexer.bound.port;
            multiplexer.bound.release();
            if (ended != null) {
                port.putBack(ended.toItem(0));
            }
            backlog.returnTo(port);
            handlers.silence();
            ended = DisconnectReason.closed("this end was unbound");
            return new PortEnd(port);
        }
    }

    int id() {
        return id;
    }

    Multiplexer multiplexer() {
        return requireNonNull(multiplexer);
    }

    boolean isManaged() {
        return manager != null;
    }

    boolean isListening() {
        synchronized (lock()) {
            return binding != null && !paused;
        }
    }

    /** Why it has ended, or null while it has not. */
    @Nullable
    DisconnectReason ended() {
        return ended;
    }

    String peerProcess() {
        synchronized (lock()) {
            return multiplexer == null ? home().node.name() : multiplexer.bound.port.peerProcess();
        }
    }

    void onDisconnect(Consumer<DisconnectReason> handler) {
        handlers.add(handler, home());
    }

    void setPaused(boolean paused) {
        synchronized (lock()) {
            this.paused = paused;
            catchUp();
        }
    }

    void send(Outgoing message) {
        synchronized (lock()) {
            if (ended != null || home().runner.isSilenced()) {
                Outgoing.discard(message.handles());
            } else if (multiplexer == null) {
                unsent.add(message);
            } else {
                multiplexer.send(this, message);
            }
        }
    }

    /** The other end has just been sent, so what was done with this one before can follow it. */
    void sendWhatWaited() {
        for (Outgoing message : unsent) {
            multiplexer().send(this, message);
        }
        unsent.clear();
        if (ended != null) {
            multiplexer().sendClosure(id, ended);
            leave();
        }
    }

    void onMessage(Incoming message) {
        Binding listener;
        boolean fits = true;
        synchronized (lock()) {
            boolean overtakes =
                    message.header().has(Header.SYNC) && home().runner.isBlocked();
            listener = paused || (!backlog.isEmpty() && !overtakes) ? null : binding;
            if (listener == null) {
                fits = backlog.add(message);
            }
        }
        if (listener != null) {
            deliver(listener, message);
        } else if (!fits) {
            close(
                    new DisconnectReason(
                            DisconnectReason.Kind.OVERFLOW, "too many calls waited for a paused or unbound receiver"),
                    true);
        }
    }

    /** Closes it from this side. Its own handlers run only if asked; those of what it manages always do. */
    void close(DisconnectReason reason, boolean tellHandlers) {
        Sequence home = sequence;
        if (home != null && home.runner.isSilenced()) {
            return;
        }
        synchronized (lock()) {
            if (!tellHandlers) {
                handlers.silence();
            }
            backlog.discard();
            paused = false;
            if (ended != null) {
                return;
            }
            List<Endpoint> subtree = end(reason);
            if (multiplexer != null && id == 0) {
                multiplexer.bound.close(reason);
            } else if (multiplexer != null) {
                multiplexer.sendClosure(id, reason);
            }
            for (Endpoint endpoint : subtree) {
                endpoint.backlog.discard();
                endpoint.paused = false;
                endpoint.catchUp();
            }
        }
    }

    void onPeerClosed(DisconnectReason reason) {
        List<Endpoint> subtree;
        synchronized (lock()) {
            subtree = end(reason);
        }
        for (Endpoint endpoint : subtree) {
            endpoint.announceEnd();
        }
    }

    /** Ends it and all below it without a task, since its sequence runs no more. */
    void abandon() {
        List<Endpoint> subtree;
        synchronized (lock()) {
            subtree = end(DisconnectReason.CLOSED);
        }
        for (Endpoint endpoint : subtree) {
            endpoint.handlers.silence();
            endpoint.backlog.discard();
            endpoint.announceEnd();
        }
    }

    /** Why no sync call can succeed, if the disconnect has been seen but has not had its turn. */
    @Nullable
    DisconnectReason doomed() {
        return doomed;
    }

    /** Frees a blocked caller at once; the disconnect itself keeps its place in the order. */
    void failSyncCalls(DisconnectReason reason) {
        List<Endpoint> below;
        synchronized (lock()) {
            doomed = reason;
            below = dependents();
        }
        for (Endpoint endpoint : below) {
            endpoint.failSyncCalls(reason);
        }
        if (binding != null) {
            binding.failCalls(reason, true);
        }
    }

    private List<Endpoint> dependents() {
        List<Endpoint> below = new ArrayList<>(managed);
        if (multiplexer != null && id == 0) {
            below.addAll(multiplexer.unmanaged());
        }
        return below;
    }

    /** Marks this endpoint and all that depends on it as ended, and lists them children first. */
    private List<Endpoint> end(DisconnectReason reason) {
        List<Endpoint> subtree = new ArrayList<>();
        if (ended == null) {
            ended = reason;
            for (Endpoint child : dependents()) {
                boolean orderly = child.isManaged() && reason.kind() == DisconnectReason.Kind.CLOSED;
                subtree.addAll(child.end(
                        orderly
                                ? new DisconnectReason(DisconnectReason.Kind.MANAGER_CLOSED, reason.description())
                                : reason));
            }
            leave();
            subtree.add(this);
        }
        return subtree;
    }

    private void leave() {
        if (multiplexer != null) {
            multiplexer.remove(id);
        }
        if (manager != null) {
            manager.managed.remove(this);
        }
    }

    /** Posts the tasks that deliver what waited, and the disconnect after it. */
    private void catchUp() {
        if (binding != null && !paused) {
            for (int i = backlog.size(); i > 0; i--) {
                home().post(this::deliverWaiting);
            }
            if (ended != null && backlog.isEmpty()) {
                home().post(this::announceEnd);
            }
        }
    }

    private void deliverWaiting() {
        Incoming message;
        synchronized (lock()) {
            message = paused ? null : backlog.poll();
        }
        if (message != null) {
            deliver(requireNonNull(binding), message);
            announceEnd();
        }
    }

    private void deliver(Binding listener, Incoming message) {
        try {
            listener.onMessage(message);
        } catch (MalformedMessageException e) {
            Outgoing.discard(message.handles());
            multiplexer().reject(message.message().sender(), String.valueOf(e.getMessage()));
        }
    }

    private void announceEnd() {
        DisconnectReason reason;
        synchronized (lock()) {
            reason = paused || !backlog.isEmpty() ? null : ended;
        }
        if (reason != null && binding != null) {
            binding.failCalls(reason, false);
            handlers.run(reason, home());
        }
    }

    private Sequence home() {
        return requireNonNull(sequence);
    }

    private Object lock() {
        Sequence home = sequence;
        return home == null ? this : home.node;
    }
}
