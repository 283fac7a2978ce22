package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Renderer to browser: {@code navigator.serviceWorker} and the objects that it hands out, for one storage key. */
@IpcInterface
public interface ServiceWorkerContainerHost {
    /** A URL of another origin is a bad message. */
    CompletableFuture<JobResult> register(RegistrationOptions options);

    CompletableFuture<Optional<RegistrationInfo>> getRegistration(Url url);

    CompletableFuture<List<RegistrationInfo>> getRegistrations();

    /** Replies once a registration that covers the document has an active worker. */
    CompletableFuture<RegistrationInfo> getRegistrationForReady();

    CompletableFuture<JobResult> update(RegistrationId registration);

    CompletableFuture<Boolean> unregister(RegistrationId registration);

    /** Changes what is given, and replies with the result; with nothing if there is no active worker to change it for. */
    CompletableFuture<Optional<NavigationPreloadState>> navigationPreload(
            RegistrationId registration, Optional<Boolean> enabled, Optional<String> headerValue);

    /** Adds and removes what is given, and replies with the result. A URL outside the scope is a bad message. */
    CompletableFuture<List<CookieSubscription>> cookieSubscriptions(
            RegistrationId registration, List<CookieSubscription> added, List<CookieSubscription> removed);

    void postMessageToWorker(VersionId worker, TransferableMessage message);

    /** Starts the controller if need be, and hands it this end.  */
    void ensureControllerServiceWorker(PendingReceiver<ControllerServiceWorker> controller);

    /**
     * Announces a dedicated worker, which is a client of its own.
     *
     * @param script takes the request for its script, which goes to the service worker whose scope covers that
     */
    void reserveWorkerClient(
            boolean shared, PendingReceiver<ControllerServiceWorker> script, PendingReceiver<WorkerClientHost> client);
}
