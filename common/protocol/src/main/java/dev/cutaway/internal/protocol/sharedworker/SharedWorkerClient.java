package dev.cutaway.internal.protocol.sharedworker;

import dev.cutaway.ipc.IpcInterface;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Browser to one {@code SharedWorker} object. */
@IpcInterface
public interface SharedWorkerClient {
    /** Asked of the first client only. Empty if the script cannot be loaded. */
    CompletableFuture<Optional<SharedWorkerScript>> fetchScript();

    void didFailToConnect();
}
