package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.network.FetchOutcome;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.Sync;
import java.util.concurrent.CompletableFuture;

/** Page to worker, past the browser: the subresource requests of one controlled document. */
@IpcInterface
public interface ControllerServiceWorker {
    /** A dedicated worker may block on it, for a synchronous request. */
    @Sync
    CompletableFuture<FetchOutcome> dispatchFetchEventForSubresource(ResourceRequest request);
}
