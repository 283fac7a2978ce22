package dev.cutaway.internal.browser.serviceworker;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.protocol.serviceworker.ClientInfo;
import dev.cutaway.internal.protocol.serviceworker.ContainerInit;
import dev.cutaway.internal.protocol.serviceworker.ControllerServiceWorker;
import dev.cutaway.internal.protocol.serviceworker.JobResult;
import dev.cutaway.internal.protocol.serviceworker.NavigationPreloadState;
import dev.cutaway.internal.protocol.serviceworker.RegistrationId;
import dev.cutaway.internal.protocol.serviceworker.RegistrationInfo;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerContainer;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerContainerHost;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerContainerHostIpc;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerContainerIpc;
import dev.cutaway.internal.protocol.serviceworker.VersionId;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Sequence;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Serves one document's or worker's calls, for the storage key that the browser knows it to have. */
final class ContainerHost implements ServiceWorkerContainerHost {
    private static final JobResult GONE = new JobResult.Rejected(false, "The registration no longer exists.");

    private final ContainerOwner owner;
    private final Container container;
    private final Registrations registrations;
    private final JobScheduler jobs;

    private ContainerHost(ContainerOwner owner, Container container, Registrations registrations, JobScheduler jobs) {
        this.owner = owner;
        this.container = container;
        this.registrations = registrations;
        this.jobs = jobs;
    }

    /** A container, and the ends to send to its renderer. */
    record Connection(Container container, ContainerInit init) {}

    static Connection connect(Sequence sequence, ContainerOwner owner, Registrations registrations, JobScheduler jobs) {
        Pipe<ServiceWorkerContainerHost> host = Pipe.associated(ServiceWorkerContainerHostIpc.TYPE);
        Pipe<ServiceWorkerContainer> notices = Pipe.associated(ServiceWorkerContainerIpc.TYPE);
        Container container = new Container(notices.remote().bind(sequence));
        host.receiver().bind(sequence, new ContainerHost(owner, container, registrations, jobs));
        Optional<Version> controller = owner.asDocument().flatMap(DocumentClient::controller);
        controller.ifPresent(version -> version.registration().showTo(container));
        return new Connection(
                container, new ContainerInit(host.remote(), notices.receiver(), controller.map(Version::info)));
    }

    @Override
    public CompletableFuture<JobResult> register(Url scriptUrl, Url scope, boolean module) {
        Origin origin = owner.key().origin();
        if (!origin.isSameOrigin(scriptUrl) || !origin.isSameOrigin(scope)) {
            owner.process()
                    .killFor(
                            BadMessage.RPH_MOJO_PROCESS_ERROR,
                            "registered the service worker %s for %s from a page of %s"
                                    .formatted(scriptUrl, scope, origin));
            return completedFuture(GONE);
        }
        JobPromise promise = new JobPromise(Optional.of(container));
        jobs.register(owner, scriptUrl.withoutFragment(), scope.withoutFragment(), module, promise);
        return promise.reply();
    }

    @Override
    public CompletableFuture<Optional<RegistrationInfo>> getRegistration(Url url) {
        return completedFuture(registrations
                .match(owner.key(), url)
                .filter(ContainerHost::hasWorker)
                .map(found -> found.showTo(container)));
    }

    @Override
    public CompletableFuture<List<RegistrationInfo>> getRegistrations() {
        return completedFuture(registrations
                .of(owner.key())
                .filter(ContainerHost::hasWorker)
                .map(found -> found.showTo(container))
                .toList());
    }

    /** Chromium shows a registration only once its first script has been fetched and run. */
    private static boolean hasWorker(Registration registration) {
        return registration.newest().isPresent();
    }

    @Override
    public CompletableFuture<RegistrationInfo> getRegistrationForReady() {
        CompletableFuture<RegistrationInfo> ready = container.awaitReady();
        owner.asDocument()
                .flatMap(client -> registrations
                        .match(owner.key(), client.creationUrl())
                        .or(() -> client.controller().map(Version::registration)))
                .filter(registration -> registration.active().isPresent())
                .ifPresent(container::didBecomeReady);
        return ready;
    }

    @Override
    public CompletableFuture<JobResult> update(RegistrationId id) {
        JobPromise promise = new JobPromise(Optional.of(container));
        container
                .registration(id)
                .ifPresentOrElse(
                        registration -> jobs.update(registration, promise),
                        () -> promise.reply().complete(GONE));
        return promise.reply();
    }

    @Override
    public CompletableFuture<Boolean> unregister(RegistrationId id) {
        return container.registration(id).map(jobs::unregister).orElseGet(() -> completedFuture(false));
    }

    @Override
    public CompletableFuture<Optional<NavigationPreloadState>> navigationPreload(
            RegistrationId id, Optional<Boolean> enabled, Optional<String> headerValue) {
        boolean changes = enabled.isPresent() || headerValue.isPresent();
        return completedFuture(container
                .registration(id)
                .filter(registration -> !changes || registration.active().isPresent())
                .map(registration -> {
                    NavigationPreloadState old = registration.preload();
                    registration.setPreload(new NavigationPreloadState(
                            enabled.orElse(old.enabled()),
                            headerValue
                                    .filter(value -> new Header("Name", value).isValid())
                                    .orElse(old.headerValue())));
                    return registration.preload();
                }));
    }

    @Override
    public void postMessageToWorker(VersionId id, TransferableMessage message) {
        Optional<ClientInfo> source = owner.asDocument().map(DocumentClient::info);
        container
                .version(id)
                .ifPresentOrElse(
                        version -> version.run()
                                .dispatch(
                                        worker -> worker.dispatchExtendableMessageEvent(source, message), result -> {}),
                        message::discard);
    }

    @Override
    public void ensureControllerServiceWorker(PendingReceiver<ControllerServiceWorker> receiver) {
        DocumentClient client = owner.asDocument().orElse(null);
        if (client == null || client.controller().isEmpty()) {
            receiver.close();
            return;
        }
        client.controller().get().run().bindController(client.id(), receiver);
    }
}
