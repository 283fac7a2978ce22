package dev.cutaway.internal.browser.serviceworker;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.serviceworker.ClientInfo;
import dev.cutaway.internal.protocol.serviceworker.NavigateResult;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerHost;
import dev.cutaway.internal.protocol.serviceworker.WorkerInfo;
import dev.cutaway.internal.protocol.serviceworker.WorkerState;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Serves the calls of one run of a worker. */
final class WorkerHost implements ServiceWorkerHost, ContainerOwner {
    private final Tracer tracer;
    private final ScriptFetcher fetcher;
    private final Lifecycle lifecycle;
    private final Version version;
    private final Registration registration;
    private final RunningWorker worker;

    WorkerHost(Tracer tracer, ScriptFetcher fetcher, Lifecycle lifecycle, Version version, RunningWorker worker) {
        this.tracer = tracer;
        this.fetcher = fetcher;
        this.lifecycle = lifecycle;
        this.version = version;
        this.registration = version.registration();
        this.worker = worker;
    }

    @Override
    public StorageKey key() {
        return registration.key();
    }

    @Override
    public List<Origin> ancestors() {
        return registration.ancestors();
    }

    @Override
    public RenderProcessHost process() {
        return worker.process();
    }

    @Override
    public Url url() {
        return version.scripts().url();
    }

    @Override
    public ReferrerPolicy referrerPolicy() {
        return ReferrerPolicy.from(version.scripts().main().head().headers()).orElse(ReferrerPolicy.DEFAULT);
    }

    @Override
    public WorkerInfo info() {
        return version.info();
    }

    Version version() {
        return version;
    }

    /** https://w3c.github.io/ServiceWorker/#importscripts */
    @Override
    public CompletableFuture<Optional<BufferedResponse>> importScript(Url url) {
        StoredScripts scripts = version.scripts();
        if (scripts.stored(url).isPresent()
                || (version.state() != WorkerState.PARSED && version.state() != WorkerState.INSTALLING)) {
            if (scripts.stored(url).isEmpty()) {
                tracer.decision("ServiceWorker", new WorkerGap.ImportsLate(scripts.url(), url));
            }
            return completedFuture(scripts.stored(url));
        }
        CompletableFuture<Optional<BufferedResponse>> reply = new CompletableFuture<>();
        scripts.store(url, done -> fetcher.fetchImport(registration, scripts, url, done), reply::complete);
        return reply;
    }

    @Override
    public CompletableFuture<Void> skipWaiting() {
        CompletableFuture<Void> reply = new CompletableFuture<>();
        version.skipWaiting(() -> reply.complete(null));
        lifecycle.reconsider(registration);
        return reply;
    }

    @Override
    public CompletableFuture<Boolean> claimClients() {
        boolean active = registration.active().equals(Optional.of(version));
        if (active) {
            lifecycle.claim(version);
        }
        return completedFuture(active);
    }

    @Override
    public CompletableFuture<List<ClientInfo>> getClients(boolean includeUncontrolled) {
        return completedFuture(lifecycle.clients().of(key()).stream()
                .filter(Client::isShownToWorkers)
                .filter(client -> includeUncontrolled || client.controller().equals(Optional.of(version)))
                .map(Client::info)
                .sorted(Comparator.comparing((ClientInfo info) -> info.type() != ClientInfo.Type.WINDOW)
                        .thenComparing(info -> !info.focused()))
                .toList());
    }

    /** https://w3c.github.io/ServiceWorker/#clients-get */
    @Override
    public CompletableFuture<Optional<ClientInfo>> getClient(String id) {
        CompletableFuture<Optional<ClientInfo>> reply = new CompletableFuture<>();
        lifecycle.clients().whenReleased(id, () -> reply.complete(shown(id).map(Client::info)));
        return reply;
    }

    /** https://w3c.github.io/ServiceWorker/#client-navigate */
    @Override
    public CompletableFuture<NavigateResult> navigateClient(String id, Url url) {
        NavigateResult refused = new NavigateResult.Refused("Cannot navigate to URL: " + url);
        if (!(shown(id).orElse(null) instanceof DocumentClient client) || !url.isHttp()) {
            return completedFuture(refused);
        }
        boolean controls = client.controller().equals(Optional.of(version));
        new WorkerReason.Navigates(url(), client.url(), url, controls).traceIn(tracer);
        if (!controls) {
            return completedFuture(
                    new NavigateResult.Refused("This service worker is not the client's active service worker."));
        }
        CompletableFuture<NavigateResult> reply = new CompletableFuture<>();
        client.navigate(
                url,
                url(),
                next -> reply.complete(
                        next.isEmpty()
                                ? refused
                                : new NavigateResult.Arrived(next.flatMap(lifecycle.clients()::of)
                                        .filter(arrived -> arrived.key().equals(key()))
                                        .map(Client::info))));
        return reply;
    }

    /** https://w3c.github.io/ServiceWorker/#clients-openwindow */
    @Override
    public CompletableFuture<Optional<NavigateResult>> openWindow(Url url) {
        if (!url.isHttp()) {
            return completedFuture(Optional.of(new NavigateResult.Refused("'%s' cannot be opened.".formatted(url))));
        }
        if (!usesGesture("open")) {
            return completedFuture(Optional.empty());
        }
        CompletableFuture<Optional<NavigateResult>> reply = new CompletableFuture<>();
        lifecycle
                .windows()
                .open(
                        key(),
                        url,
                        url(),
                        page -> reply.complete(Optional.of(new NavigateResult.Arrived(lifecycle
                                .clients()
                                .of(page)
                                .filter(client -> client.key().equals(key()))
                                .map(Client::info)))));
        return reply;
    }

    /** https://w3c.github.io/ServiceWorker/#client-focus */
    @Override
    public CompletableFuture<Optional<NavigateResult>> focusClient(String id) {
        if (!usesGesture("focus")) {
            return completedFuture(Optional.empty());
        }
        if (!(shown(id).orElse(null) instanceof DocumentClient client)) {
            return completedFuture(Optional.of(new NavigateResult.Refused("The client was not found.")));
        }
        client.document().ifPresent(lifecycle.windows()::focus);
        return completedFuture(Optional.of(new NavigateResult.Arrived(Optional.of(client.info()))));
    }

    private boolean usesGesture(String deed) {
        boolean allowed = worker.consumeGesture();
        if (!allowed) {
            tracer.decision("ServiceWorker", new WindowGesture.Missing(url(), deed));
        }
        return allowed;
    }

    private Optional<Client> shown(String id) {
        return lifecycle.clients().find(key(), id).filter(Client::isShownToWorkers);
    }

    @Override
    public void postMessageToClient(String clientId, TransferableMessage message) {
        List<Client> named = lifecycle.clients().find(key(), clientId).stream().toList();
        if (named.isEmpty() || !named.get(0).isLive()) {
            message.discard();
            lifecycle.evictCachedPages(named, "its service worker posted it a message");
            return;
        }
        Container container = named.get(0).container();
        registration.showTo(container);
        container.renderer().postMessageToClient(version.info(), message);
    }

    @Override
    public void requestTermination() {
        if (worker.isIdle()) {
            new WorkerReason.Idle(version.scripts().url()).traceIn(tracer);
            worker.stop();
        }
    }
}
