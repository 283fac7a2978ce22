package dev.cutaway.internal.protocol.messaging;

import dev.cutaway.ipc.IpcInterface;

/** A scope to its dedicated worker. Closing this pipe ends the worker. */
@IpcInterface
public interface WorkerControl {
    /** The worker enters and leaves the back/forward cache with its page. */
    void setFrozen(boolean frozen);
}
