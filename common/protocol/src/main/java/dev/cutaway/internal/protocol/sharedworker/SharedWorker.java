package dev.cutaway.internal.protocol.sharedworker;

import dev.cutaway.internal.protocol.messaging.PortDescriptor;
import dev.cutaway.ipc.IpcInterface;
import java.util.concurrent.CompletableFuture;

/** Browser to worker. Closing the pipe ends the worker, and a worker that ends closes it. */
@IpcInterface
public interface SharedWorker {
    /** Answers false if a module that the script imports cannot be loaded. */
    CompletableFuture<Boolean> start(SharedWorkerInit init);

    void connect(PortDescriptor port);

    void setFrozen(boolean frozen);
}
