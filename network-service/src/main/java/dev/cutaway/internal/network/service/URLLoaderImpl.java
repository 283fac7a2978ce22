package dev.cutaway.internal.network.service;

import dev.cutaway.internal.network.fetch.Fetch;
import dev.cutaway.internal.network.fetch.FetchListener;
import dev.cutaway.internal.network.fetch.Requester;
import dev.cutaway.internal.network.transport.Body;
import dev.cutaway.internal.network.transport.Feed;
import dev.cutaway.internal.network.transport.HttpFailure;
import dev.cutaway.internal.protocol.network.BodyLimit;
import dev.cutaway.internal.protocol.network.ByteRange;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.SeekableBody;
import dev.cutaway.internal.protocol.network.URLLoader;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.network.UploadObserver;
import dev.cutaway.internal.web.exchange.SignedExchange;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Remote;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Joins one {@link Fetch} to the process that asked for it. */
final class URLLoaderImpl implements URLLoader, FetchListener {
    private final ServiceContext context;
    private final ResourceRequest request;
    private final Requester requester;
    private final Remote<URLLoaderClient> client;
    private final Fetch fetch;
    private @Nullable Runnable pendingRedirect;
    private Optional<PendingReceiver<SeekableBody>> seekable = Optional.empty();
    private @Nullable Remote<UploadObserver> uploadObserver;
    private boolean abandoned;

    URLLoaderImpl(
            ServiceContext context,
            ResourceRequest request,
            Requester requester,
            PendingRemote<URLLoaderClient> client) {
        this.context = context;
        this.request = request;
        this.requester = requester;
        this.client = client.bind(context.sequence());
        this.fetch = new Fetch(context.stack(), this);
    }

    void start(PendingReceiver<URLLoader> loader) {
        loader.bind(context.sequence(), this).onDisconnect(reason -> abandon());
        fetch.start(request, requester);
    }

    void startSeekable(PendingReceiver<URLLoader> loader, PendingReceiver<SeekableBody> body) {
        seekable = Optional.of(body);
        start(loader);
    }

    private void abandon() {
        abandoned = true;
        stopReportingUpload();
        client.close();
        seekable.ifPresent(PendingReceiver::close);
        if (request.keepalive()) {
            followRedirect();
        } else {
            fetch.cancel();
        }
    }

    @Override
    public void abort() {
        pendingRedirect = null;
        fetch.cancel();
    }

    @Override
    public void followRedirect() {
        Runnable follow = pendingRedirect;
        pendingRedirect = null;
        if (follow != null) {
            follow.run();
        }
    }

    @Override
    public void observeUpload(PendingRemote<UploadObserver> observer) {
        stopReportingUpload();
        uploadObserver = observer.bind(context.sequence());
    }

    private void stopReportingUpload() {
        if (uploadObserver != null) {
            uploadObserver.close();
            uploadObserver = null;
        }
    }

    @Override
    public void redirected(Redirect redirect, Runnable follow) {
        if (abandoned) {
            follow.run();
        } else {
            pendingRedirect = follow;
            client.get().onReceiveRedirect(redirect);
        }
    }

    @Override
    public void uploaded(long bytes) {
        if (uploadObserver != null) {
            uploadObserver.get().onUploadProgress(bytes);
        }
    }

    @Override
    public void responded(ResponseHead head, Body body, Optional<Feed> rest) {
        if (abandoned) {
            rest.ifPresent(Feed::cancel);
        } else if (rest.isPresent()) {
            stream(head, body, rest.get());
        } else {
            sendWhole(head, body);
        }
    }

    private void stream(ResponseHead head, Body start, Feed rest) {
        Optional<HttpFailure> overLimit =
                Optional.of(HttpFailure.tooBig(head.url(), BodyLimit.WHOLE)).filter(unused -> request.isNavigation());
        FeedPump pump = new FeedPump(
                context.sequence(),
                rest,
                overLimit,
                failure -> context.stack().tracer().decision("RequestFailed", failure));
        try {
            client.get().onReceiveResponse(head, pump.open(start.read(new ByteRange(0, (int) start.length()))));
            client.close();
        } catch (IOException unreadable) {
            rest.cancel();
            failed(NetError.ERR_FAILED);
        }
    }

    private void sendWhole(ResponseHead head, Body body) {
        Consumer<IOException> onFailure = unreadable -> context.stack()
                .tracer()
                .decision(
                        "RequestFailed",
                        new HttpFailure(
                                head.url(),
                                NetError.ERR_FAILED,
                                "the file behind it has changed or gone while it was read"));
        seekable.ifPresent(pending -> new SeekableBodyImpl(context.sequence(), pending, body, onFailure));
        client.get().onReceiveResponse(head, BodyPump.open(context.sequence(), body, onFailure));
        client.close();
    }

    /** A prefetched exchange goes to the browser, which alone can use it. The page gets only the outcome. */
    @Override
    public boolean diverts(ResponseHead head, Body body) {
        if (!isPrefetch() || !head.isSignedExchange()) {
            return false;
        }
        context.sequence()
                .whenDone(
                        context.browser()
                                .onExchangePrefetched(
                                        requester.client().orElseThrow(),
                                        request.url(),
                                        head,
                                        BodyPump.open(context.sequence(), body, unreadable -> {})),
                        kept -> {
                            if (kept) {
                                responded(
                                        head.withHeaders(Headers.EMPTY).withBodyLength(0),
                                        Body.EMPTY,
                                        Optional.empty());
                            } else {
                                failed(NetError.ERR_INVALID_SIGNED_EXCHANGE);
                            }
                        });
        return true;
    }

    private boolean isPrefetch() {
        return requester.client().isPresent()
                && request.headers().all("Accept").contains(SignedExchange.PREFETCH_ACCEPT);
    }

    @Override
    public void failed(NetError error) {
        if (!abandoned) {
            client.get().onFailure(error);
            client.close();
        }
    }

    @Override
    public BodyLimit bodyLimit() {
        return seekable.isPresent() ? BodyLimit.SEEKABLE : BodyLimit.WHOLE;
    }

    /** A script, a style sheet or an image is of no use before its end. */
    @Override
    public boolean takesStream() {
        return seekable.isEmpty()
                && !isPrefetch()
                && (request.isNavigation() || request.destination() == Destination.EMPTY);
    }
}
