package dev.cutaway.ipc;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Remotes on one sequence, such as a list of observers. Use it on that sequence.
 *
 * @param <T> their interface
 */
public final class RemoteSet<T> implements AutoCloseable {
    private final Sequence sequence;
    private final Set<Remote<T>> remotes = new LinkedHashSet<>();

    /** Starts an empty set. */
    public RemoteSet(Sequence sequence) {
        this.sequence = sequence;
    }

    /** Binds a remote, which leaves the set when its pipe ends. */
    public Remote<T> add(PendingRemote<T> pending) {
        Remote<T> remote = pending.bind(sequence);
        remotes.add(remote);
        return remote.onDisconnect(reason -> remotes.remove(remote));
    }

    /** Closes a remote and takes it out. */
    public void remove(Remote<T> remote) {
        remotes.remove(remote);
        remote.close();
    }

    /** Makes a call on each, in the order in which they were added. */
    public void forEach(Consumer<? super T> call) {
        for (Remote<T> remote : List.copyOf(remotes)) {
            call.accept(remote.get());
        }
    }

    /** How many remotes there are. */
    public int size() {
        return remotes.size();
    }

    /** Closes them all. */
    @Override
    public void close() {
        List.copyOf(remotes).forEach(this::remove);
    }
}
