package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.Sync;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** One running worker to the browser. */
@IpcInterface
public interface ServiceWorkerHost {
    /** Fetches and stores a script until the worker is installed, and afterwards knows only the stored ones. */
    @Sync
    CompletableFuture<Optional<BufferedResponse>> importScript(Url url);

    /** An installed worker gets the reply when its activate event has ended. */
    CompletableFuture<Void> skipWaiting();

    /** Replies false unless this is the active worker. */
    CompletableFuture<Boolean> claimClients();

    CompletableFuture<List<ClientInfo>> getClients(boolean includeUncontrolled);

    /** If the client is still loading, the reply waits for it. */
    CompletableFuture<Optional<ClientInfo>> getClient(String id);

    CompletableFuture<NavigateResult> navigateClient(String id, Url url);

    /** Like the next, it replies with nothing unless the user has just clicked one of this worker's notifications. */
    CompletableFuture<Optional<NavigateResult>> openWindow(Url url);

    CompletableFuture<Optional<NavigateResult>> focusClient(String id);

    void postMessageToClient(String clientId, TransferableMessage message);

    /** The worker has been idle for a while. */
    void requestTermination();
}
