package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.navigation.NavigationInterceptor;
import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.serviceworker.ContainerInit;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rest of the browser's way in to service workers. */
public final class ServiceWorkerContext implements FrameObserver, NavigationInterceptor.Factory {
    private final Tracer tracer;
    private final NetworkContext network;
    private final Lifecycle lifecycle;
    private final Jobs jobs;
    private int clientIds;

    private final Map<FrameTreeNode, Reservation> reserved = new HashMap<>();

    /** The worker in charge of a frame's latest request, which will control its document, and the id that it was told. */
    private record Reservation(Version version, String clientId) {}

    public ServiceWorkerContext(
            Environment environment, NetworkContext network, BackForwardCache cache, WorkerLauncher launcher) {
        this.tracer = environment.tracer();
        this.network = network;
        this.lifecycle = new Lifecycle(environment, cache);
        this.jobs = new Jobs(environment, lifecycle, new ScriptFetcher(environment.sequence(), network), launcher);
    }

    @Override
    public NavigationInterceptor forNavigationOf(FrameTreeNode frame) {
        String clientId = newClientId();
        return new FetchEventInterceptor(
                tracer, network, frame.ancestorOrigins(), clientId, url -> reserveController(frame, url, clientId));
    }

    /** Connects a document that is about to commit, unless it cannot have service workers. */
    public Optional<ContainerInit> connect(RenderFrameHost host, boolean secureContext) {
        CommittedDocument document = host.document();
        Reservation latest = reserved.remove(host.frame());
        Optional<Reservation> reservation =
                document.response().isPresent() ? Optional.ofNullable(latest) : Optional.empty();
        if (!secureContext
                || document.kind() != CommittedDocument.Kind.ORDINARY
                || document.origin().isOpaque()) {
            return Optional.empty();
        }
        StorageKey key = StorageKey.of(document.origin(), host.frame().ancestorOrigins());
        Optional<Version> controller = document.url().isAboutSrcdoc()
                ? host.frame().parent().flatMap(lifecycle.clients()::of).flatMap(DocumentClient::controller)
                : reservation.map(Reservation::version);
        DocumentClient client = new DocumentClient(
                host,
                key,
                reservation.map(Reservation::clientId).orElseGet(this::newClientId),
                controller
                        .flatMap(version -> version.registration().active())
                        .filter(version -> version.registration().key().equals(key)));
        lifecycle.clients().add(client);
        // https://w3c.github.io/ServiceWorker/#soft-update
        if (document.url().isHttp()) {
            client.controller().ifPresent(version -> jobs.softUpdate(version.registration()));
        }
        return Optional.of(jobs.containerFor(client));
    }

    /** Their loaders have died with the old service. The next event starts each again. */
    public void didRestartNetworkService() {
        lifecycle.stopAllWorkers();
    }

    @Override
    public void hostStateChanged(RenderFrameHost host, RenderFrameHost.State before) {
        if (host.state() == RenderFrameHost.State.CACHED || host.state() == RenderFrameHost.State.CRASHED) {
            lifecycle.clients().of(host).flatMap(DocumentClient::controller).ifPresent(lifecycle::didLoseControllee);
        }
    }

    @Override
    public void hostDestroyed(RenderFrameHost host) {
        lifecycle.clients().remove(host).flatMap(DocumentClient::controller).ifPresent(lifecycle::didLoseControllee);
    }

    @Override
    public void frameRemoved(FrameTreeNode frame) {
        reserved.remove(frame);
    }

    private Optional<Version> reserveController(FrameTreeNode frame, Url url, String clientId) {
        List<Origin> ancestors = frame.ancestorOrigins();
        reserved.remove(frame);
        if (frame.sandbox().forcesOpaqueOrigin() || !ancestors.stream().allMatch(Origin::isPotentiallyTrustworthy)) {
            return Optional.empty();
        }
        Optional<Version> worker = lifecycle
                .registrations()
                .match(StorageKey.of(url.origin(), ancestors), url)
                .flatMap(Registration::active);
        worker.ifPresent(version -> reserved.put(frame, new Reservation(version, clientId)));
        return worker;
    }

    private String newClientId() {
        return "00000000-0000-4000-8000-%012x".formatted(++clientIds);
    }
}
