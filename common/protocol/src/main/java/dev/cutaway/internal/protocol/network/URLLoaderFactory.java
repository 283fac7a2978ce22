package dev.cutaway.internal.protocol.network;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Sync;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Renderer to network service: all that one document or worker may do there. It is bound to a {@link FetchClient}, so a
 * request with another initiator, or one that claims to be a navigation, is a bad message.
 */
@IpcInterface
public interface URLLoaderFactory {
    void createLoaderAndStart(
            ResourceRequest request, PendingReceiver<URLLoader> loader, PendingRemote<URLLoaderClient> client);

    /** For a media element. The body may be very large, and can be read from {@code body} as well as from its data pipe. */
    void createSeekableLoaderAndStart(
            ResourceRequest request,
            PendingReceiver<URLLoader> loader,
            PendingRemote<URLLoaderClient> client,
            PendingReceiver<SeekableBody> body);

    /** For a synchronous XMLHttpRequest: follows every redirect, and replies with nothing if the load fails. */
    @Sync
    CompletableFuture<Optional<BufferedResponse>> loadAndWait(ResourceRequest request);

    void bindCookieManager(PendingReceiver<RestrictedCookieManager> manager);

    /** Only for a report about a URL of the client's own origin. */
    void queueReport(Report report);

    /** Another endpoint with the same powers, for a dedicated worker. */
    void duplicate(PendingReceiver<URLLoaderFactory> factory);
}
