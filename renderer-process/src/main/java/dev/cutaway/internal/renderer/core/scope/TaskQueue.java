package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.ipc.Sequence;
import java.util.ArrayDeque;
import java.util.Deque;

/** A scope's tasks, which wait while it is frozen and are dropped once it is detached. */
final class TaskQueue {
    private final Deque<Runnable> held = new ArrayDeque<>();
    private final Sequence sequence;
    private boolean frozen;
    private boolean closed;

    TaskQueue(Sequence sequence) {
        this.sequence = sequence;
    }

    /** Runs a task that is due, unless the scope is frozen or earlier tasks still wait. */
    void deliver(Runnable task) {
        if (closed) {
            return;
        }
        if (frozen || !held.isEmpty()) {
            held.add(task);
        } else {
            task.run();
        }
    }

    boolean isFrozen() {
        return frozen;
    }

    boolean isClosed() {
        return closed;
    }

    void setFrozen(boolean frozen) {
        this.frozen = frozen;
        releaseNext();
    }

    void close() {
        closed = true;
        held.clear();
    }

    private void releaseNext() {
        if (!frozen && !held.isEmpty()) {
            sequence.post(() -> {
                if (!frozen && !held.isEmpty()) {
                    held.remove().run();
                    releaseNext();
                }
            });
        }
    }
}
