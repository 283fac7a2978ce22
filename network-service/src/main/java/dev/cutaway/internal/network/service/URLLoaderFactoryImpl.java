package dev.cutaway.internal.network.service;

import dev.cutaway.internal.network.fetch.Fetch;
import dev.cutaway.internal.network.fetch.FetchListener;
import dev.cutaway.internal.network.fetch.Requester;
import dev.cutaway.internal.network.transport.Body;
import dev.cutaway.internal.network.transport.Feed;
import dev.cutaway.internal.protocol.network.BodyLimit;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.ByteRange;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.EmbedderPolicyReporter;
import dev.cutaway.internal.protocol.network.FetchClient;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.RedirectMode;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.RestrictedCookieManager;
import dev.cutaway.internal.protocol.network.SeekableBody;
import dev.cutaway.internal.protocol.network.URLLoader;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.network.URLLoaderFactory;
import dev.cutaway.internal.protocol.network.WebSocket;
import dev.cutaway.internal.protocol.network.WebSocketClient;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.policy.Disposition;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.policy.HeaderRules;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Remote;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Serves one document or worker, and believes only what the browser has said of it. */
final class URLLoaderFactoryImpl implements URLLoaderFactory {
    private final ServiceContext context;
    private final FetchClient owner;
    private @Nullable Remote<EmbedderPolicyReporter> reporter;

    URLLoaderFactoryImpl(ServiceContext context, FetchClient owner) {
        this.context = context;
        this.owner = owner;
    }

    @Override
    public void createLoaderAndStart(
            ResourceRequest request, PendingReceiver<URLLoader> loader, PendingRemote<URLLoaderClient> client) {
        if (reportsLie(request)) {
            loader.close();
            client.close();
        } else {
            new URLLoaderImpl(context, request, requester(), client).start(loader);
        }
    }

    @Override
    public void createSeekableLoaderAndStart(
            ResourceRequest request,
            PendingReceiver<URLLoader> loader,
            PendingRemote<URLLoaderClient> client,
            PendingReceiver<SeekableBody> body) {
        if (reportsLie(request)) {
            loader.close();
            client.close();
            body.close();
        } else {
            new URLLoaderImpl(context, request, requester(), client).startSeekable(loader, body);
        }
    }

    @Override
    public CompletableFuture<Optional<BufferedResponse>> loadAndWait(ResourceRequest request) {
        CompletableFuture<Optional<BufferedResponse>> reply = new CompletableFuture<>();
        if (reportsLie(request)) {
            reply.complete(Optional.empty());
        } else {
            new Fetch(context.stack(), new WholeResponse(reply)).start(request, requester());
        }
        return reply;
    }

    @Override
    public void createWebSocket(
            Url url, List<String> protocols, PendingReceiver<WebSocket> socket, PendingRemote<WebSocketClient> client) {
        new WebSocketImpl(context, owner, url, socket, client).open(protocols);
    }

    private Requester requester() {
        return Requester.of(owner, violation -> {
            if (reporter != null) {
                reporter.get().report(violation);
            }
        });
    }

    private record WholeResponse(CompletableFuture<Optional<BufferedResponse>> reply) implements FetchListener {
        @Override
        public void redirected(Redirect redirect, Runnable follow) {
            follow.run();
        }

        @Override
        public void uploaded(long bytes) {
            // A synchronous request reports no progress.
        }

        @Override
        public boolean takesStream() {
            return false;
        }

        @Override
        public void responded(ResponseHead head, Body body, Optional<Feed> rest) {
            try {
                reply.complete(Optional.of(new BufferedResponse(head, body.read(new ByteRange(0, head.bodyLength())))));
            } catch (IOException unreadable) {
                failed(NetError.ERR_FAILED);
            }
        }

        @Override
        public BodyLimit bodyLimit() {
            return BodyLimit.WHOLE;
        }

        @Override
        public void failed(NetError error) {
            reply.complete(Optional.empty());
        }
    }

    private boolean reportsLie(ResourceRequest request) {
        Optional<String> lie = findLie(request);
        lie.ifPresent(what -> context.browser().onBadMessage(owner.process(), what));
        return lie.isPresent();
    }

    /** Each of these would get the renderer a response that CORS and ORB keep from it, or let it pose as the browser. */
    private Optional<String> findLie(ResourceRequest request) {
        if (request.destination() == Destination.WEBIDENTITY) {
            return Optional.of("asked for %s as FedCM does, which only the browser runs".formatted(request.url()));
        }
        // A service worker passes navigations on with their own initiator. To its own origin, that can only cost it
        // cookies.
        boolean passedOn = request.isNavigation()
                && request.redirect() == RedirectMode.MANUAL
                && owner.origin().isSameOrigin(request.url());
        if (!passedOn && !request.initiator().equals(Optional.of(owner.origin()))) {
            return Optional.of("asked for %s in the name of %s, through a loader that is bound to %s"
                    .formatted(
                            request.url(),
                            request.initiator().map(Origin::toString).orElse("the user"),
                            owner.origin()));
        }
        if (!passedOn && request.isNavigation()) {
            return Optional.of("asked for %s as a navigation, which only the browser makes".formatted(request.url()));
        }
        boolean simple = request.mode() != RequestMode.NO_CORS || HeaderRules.isSafelistedMethod(request.method());
        boolean honestHeaders = request.headers().entries().stream()
                .allMatch(header -> header.isValid() && !HeaderRules.isForbidden(header));
        return simple
                        && honestHeaders
                        && HeaderRules.normalizeMethod(request.method()).isPresent()
                ? Optional.empty()
                : Optional.of("asked for %s with a method or header that no page may use".formatted(request.url()));
    }

    @Override
    public void bindCookieManager(PendingReceiver<RestrictedCookieManager> manager) {
        manager.bind(context.sequence(), new RestrictedCookieManagerImpl(context, owner));
    }

    @Override
    public void queueReport(Report report) {
        // An about:blank document has an origin but no response, and so no endpoints either.
        if (owner.origin().tupleOrPrecursor().equals(Optional.of(report.url().origin()))) {
            context.stack().reporting().queue(report);
        } else {
            context.stack().tracer().decision("ReportDropped", new ForeignReport(owner, report));
        }
    }

    record ForeignReport(FetchClient sender, Report report) implements Reason {
        @Override
        public String why() {
            return "%s queued a %s report in the name of %s, through a loader that is bound to %s"
                    .formatted(sender.process(), report.type(), report.url(), sender.origin());
        }
    }

    @Override
    public void setEmbedderPolicyReporter(PendingRemote<EmbedderPolicyReporter> pending) {
        if (reporter != null) {
            reporter.close();
        }
        reporter = pending.bind(context.sequence());
    }

    @Override
    public void duplicate(EmbedderPolicy policy, PendingReceiver<URLLoaderFactory> factory) {
        if (owner.embedderPolicy().objectionsTo(policy).contains(Disposition.ENFORCE)) {
            context.browser()
                    .onBadMessage(
                            owner.process(),
                            "asked for a worker's loader without its owner's Cross-Origin-Embedder-Policy");
            factory.close();
        } else {
            factory.bind(context.sequence(), new URLLoaderFactoryImpl(context, owner.withEmbedderPolicy(policy)));
        }
    }
}
