package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.FetchOutcome;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.RedirectMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.protocol.network.RunningRequest;
import dev.cutaway.internal.protocol.network.URLLoader;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.network.URLLoaderClientIpc;
import dev.cutaway.internal.protocol.network.URLLoaderIpc;
import dev.cutaway.internal.protocol.serviceworker.NavigationPreloadState;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorker;
import dev.cutaway.internal.web.mime.MimeSniffer;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.Pipe;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One navigation's request, which may pass between workers and the network: https://w3c.github.io/ServiceWorker/#handle-fetch */
public final class InterceptedNavigation {
    private static final int MAX_REDIRECTS = 20;

    private final WorkerServices services;
    private final List<Origin> ancestors;
    private final String clientId;
    private final URLLoaderClient client;
    private final Function<Url, Optional<Version>> findWorker;
    private @Nullable RunningRequest network;
    private @Nullable ResourceRequest next;
    private int redirects;
    private boolean cancelled;

    InterceptedNavigation(
            WorkerServices services,
            List<Origin> ancestors,
            String clientId,
            URLLoaderClient client,
            Function<Url, Optional<Version>> findWorker) {
        this.services = services;
        this.ancestors = ancestors;
        this.clientId = clientId;
        this.client = client;
        this.findWorker = findWorker;
    }

    public void followRedirect() {
        start(Objects.requireNonNull(next, "there has been no redirect"));
    }

    public void cancel() {
        cancelled = true;
        leaveNetwork();
    }

    void start(ResourceRequest request) {
        next = request;
        Version worker =
                findWorker.apply(request.url()).filter(Version::handlesFetch).orElse(null);
        if (worker != null) {
            leaveNetwork();
            worker.whenActivated(() -> askWorker(worker, request));
        } else if (network != null) {
            network.followRedirect();
        } else {
            askNetwork(request);
        }
    }

    private void askNetwork(ResourceRequest request) {
        network = services.network().startRequest(request, ancestors, new URLLoaderClient() {
            @Override
            public void onReceiveRedirect(Redirect redirect) {
                redirect(redirect);
            }

            @Override
            public void onReceiveResponse(ResponseHead head, DataPipe body) {
                client.onReceiveResponse(head, body);
            }

            @Override
            public void onFailure(NetError error) {
                client.onFailure(error);
            }
        });
    }

    private void leaveNetwork() {
        if (network != null) {
            network.cancel();
            network = null;
        }
    }

    private void redirect(Redirect redirect) {
        next = Objects.requireNonNull(next).after(redirect);
        if (++redirects >= MAX_REDIRECTS) {
            leaveNetwork();
            client.onFailure(NetError.ERR_TOO_MANY_REDIRECTS);
        } else if (redirect.url().isHttp()) {
            client.onReceiveRedirect(redirect);
        } else {
            client.onFailure(NetError.ERR_UNSAFE_REDIRECT);
        }
    }

    private void askWorker(Version version, ResourceRequest request) {
        if (cancelled) {
            return;
        }
        ResourceRequest manual =
                request.toBuilder().redirect(RedirectMode.MANUAL).build();
        Optional<ServiceWorker.Preload> preload = startPreload(version, manual);
        version.run()
                .dispatch(worker -> worker.dispatchFetchEventForMainResource(manual, clientId, preload), outcome -> {
                    if (!cancelled) {
                        // As in Chromium, a worker that dies without answering costs the page nothing but time.
                        conclude(version, request, outcome.orElse(new FetchOutcome.Fallback()));
                    }
                });
    }

    private Optional<ServiceWorker.Preload> startPreload(Version version, ResourceRequest request) {
        NavigationPreloadState state = version.registration().preload();
        boolean automatic = !state.enabled() && !version.isRunning() && ancestors.isEmpty();
        if (!(state.enabled() || automatic) || !request.method().equals("GET")) {
            return Optional.empty();
        }
        Pipe<URLLoader> loader = Pipe.create(URLLoaderIpc.TYPE);
        Pipe<URLLoaderClient> answers = Pipe.create(URLLoaderClientIpc.TYPE);
        services.network()
                .trustedFactory()
                .createLoaderAndStart(
                        automatic
                                ? request
                                : request.toBuilder()
                                        .header("Service-Worker-Navigation-Preload", state.headerValue())
                                        .build(),
                        ancestors,
                        loader.receiver(),
                        answers.remote());
        return Optional.of(new ServiceWorker.Preload(automatic, loader.remote(), answers.receiver()));
    }

    private void conclude(Version version, ResourceRequest request, FetchOutcome outcome) {
        Url script = version.scripts().url();
        version.registration()
                .in(Registration.Slot.WAITING)
                .ifPresent(waiting -> services.decide(new WorkerReason.OldVersionStays(
                        script, request.url(), waiting.scripts().url())));
        if (outcome instanceof FetchOutcome.Responded responded) {
            services.decide(new WorkerReason.Answers(script, request.url()));
            respond(request, responded.response());
        } else if (outcome instanceof FetchOutcome.Failed failed) {
            services.decide(new WorkerReason.FailsNavigation(script, request.url(), failed.why()));
            client.onFailure(NetError.ERR_FAILED);
        } else {
            services.decide(new WorkerReason.FallsBack(script, request.url()));
            askNetwork(request);
        }
    }

    /** Whatever the worker claims, its answer is for the URL that was asked. */
    private void respond(ResourceRequest request, BufferedResponse response) {
        ResponseHead given = response.head();
        ResponseHead head = new ResponseHead(
                request.url(),
                redirects > 0,
                given.status(),
                given.statusText(),
                given.headers(),
                MimeSniffer.sniff(given.headers(), response.body()),
                response.body().length,
                ResponseType.BASIC,
                ResponseHead.Source.SERVICE_WORKER);
        Redirect.of(request, head)
                .ifPresentOrElse(
                        this::redirect,
                        () -> client.onReceiveResponse(head, DataPipe.of(services.sequence(), response.body())));
    }
}
