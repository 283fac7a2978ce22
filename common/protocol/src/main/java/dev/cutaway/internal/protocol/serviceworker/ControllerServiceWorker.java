package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.network.FetchOutcome;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.Sync;
import java.util.concurrent.CompletableFuture;

/** Page to worker, past the browser: the subresource requests of one controlled client. */
@IpcInterface
public interface ControllerServiceWorker {
    /** Answers with a whole body. A worker may block on it, for a synchronous request. */
    @Sync
    CompletableFuture<FetchOutcome> dispatchFetchEventForSubresource(ResourceRequest request);

    /** For {@code fetch}, which can take a body that the worker is still making. */
    CompletableFuture<FetchOutcome> dispatchFetchEventForStream(ResourceRequest request);
}
