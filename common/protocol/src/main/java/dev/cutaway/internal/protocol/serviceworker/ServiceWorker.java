package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.protocol.network.CookieChange;
import dev.cutaway.internal.protocol.network.FetchOutcome;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.URLLoader;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.permissions.NotificationService;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Browser to one running worker. Each reply comes when the event's lifetime ends, and closing the pipe stops the worker. */
@IpcInterface
public interface ServiceWorker {
    /** Runs the script. Comes first, and once. */
    CompletableFuture<Started> initializeGlobalScope(ServiceWorkerInit init);

    /** Replies whether every promise given to {@code waitUntil} was fulfilled. */
    CompletableFuture<Boolean> dispatchInstallEvent();

    CompletableFuture<Boolean> dispatchActivateEvent();

    /** Replies as soon as there is an outcome. */
    CompletableFuture<FetchOutcome> dispatchFetchEventForMainResource(
            ResourceRequest request, String clientId, String resultingClientId, Optional<Preload> preload);

    CompletableFuture<Boolean> dispatchExtendableMessageEvent(MessageSource source, TransferableMessage message);

    CompletableFuture<Boolean> dispatchCookieChangeEvent(CookieChange change);

    /** @param data decrypted already */
    CompletableFuture<Boolean> dispatchPushEvent(Optional<byte[]> data);

    CompletableFuture<Boolean> dispatchPushSubscriptionChangeEvent(PushSubscriptionInfo lost);

    /** @param action the name of the button, or the empty string */
    CompletableFuture<Boolean> dispatchNotificationClickEvent(NotificationService.Shown notification, String action);

    CompletableFuture<Boolean> dispatchNotificationCloseEvent(NotificationService.Shown notification);

    /** Replies once no event is under way. The browser does not see those that pages send. */
    CompletableFuture<Boolean> finishEvents();

    void bindController(String clientId, PendingReceiver<ControllerServiceWorker> controller);

    /** @param succeeded false if the script threw */
    record Started(boolean succeeded, boolean handlesFetch) {}

    /** The requester's ends of a navigation's own request, which the browser has sent beside the fetch event.
     *
     * @param automatic whether it was sent to hide the worker's start, rather than for {@code preloadResponse}
     */
    record Preload(boolean automatic, PendingRemote<URLLoader> loader, PendingReceiver<URLLoaderClient> client) {}
}
