package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.network.FetchOutcome;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.ipc.IpcInterface;
import java.util.concurrent.CompletableFuture;

/** Page to worker, past the browser: the subresource requests of one controlled document. */
@IpcInterface
public interface ControllerServiceWorker {
    CompletableFuture<FetchOutcome> dispatchFetchEventForSubresource(ResourceRequest request);
}
