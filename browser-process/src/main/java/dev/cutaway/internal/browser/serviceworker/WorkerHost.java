package dev.cutaway.internal.browser.serviceworker;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.serviceworker.ClientInfo;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerHost;
import dev.cutaway.internal.protocol.serviceworker.WorkerState;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Map;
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
    public Optional<DocumentClient> asDocument() {
        return Optional.empty();
    }

    /** https://w3c.github.io/ServiceWorker/#importscripts */
    @Override
    public CompletableFuture<Optional<BufferedResponse>> importScript(Url url) {
        Map<Url, BufferedResponse> stored = version.scripts().imported();
        if (stored.containsKey(url)
                || (version.state() != WorkerState.PARSED && version.state() != WorkerState.INSTALLING)) {
            return completedFuture(Optional.ofNullable(stored.get(url)));
        }
        CompletableFuture<Optional<BufferedResponse>> reply = new CompletableFuture<>();
        fetcher.fetch(registration, ResourceRequest.to(url, Destination.SCRIPT), response -> {
            Optional<BufferedResponse> script = response.filter(
                    found -> found.head().isOk() && found.head().mimeType().isJavaScript());
            script.ifPresent(found -> stored.put(url, found));
            reply.complete(script);
        });
        return reply;
    }

    @Override
    public CompletableFuture<Void> skipWaiting() {
        version.skipWaiting();
        lifecycle.reconsider(registration);
        return completedFuture(null);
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
                .filter(client -> client.isLive() && client.host().state() != RenderFrameHost.State.UNLOADING)
                .filter(client -> includeUncontrolled || client.controller().equals(Optional.of(version)))
                .map(DocumentClient::info)
                .toList());
    }

    @Override
    public void postMessageToClient(String clientId, TransferableMessage message) {
        List<DocumentClient> named = lifecycle.clients().of(key()).stream()
                .filter(client -> client.id().equals(clientId))
                .toList();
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
