package dev.cutaway.internal.network.service;

import dev.cutaway.internal.network.fetch.Fetch;
import dev.cutaway.internal.network.fetch.FetchListener;
import dev.cutaway.internal.network.fetch.Requester;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.URLLoader;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Remote;
import org.jspecify.annotations.Nullable;

/** Joins one {@link Fetch} to the process that asked for it. */
final class URLLoaderImpl implements URLLoader, FetchListener {
    private final ServiceContext context;
    private final ResourceRequest request;
    private final Requester requester;
    private final Remote<URLLoaderClient> client;
    private final Fetch fetch;
    private @Nullable Runnable pendingRedirect;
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

    private void abandon() {
        abandoned = true;
        client.close();
        if (request.keepalive()) {
            followRedirect();
        } else {
            fetch.cancel();
        }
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
    public void redirected(Redirect redirect, Runnable follow) {
        if (abandoned) {
            follow.run();
        } else {
            pendingRedirect = follow;
            client.get().onReceiveRedirect(redirect);
        }
    }

    @Override
    public void responded(ResponseHead head, byte[] body) {
        if (abandoned) {
            return;
        }
        client.get().onReceiveResponse(head, DataPipe.of(context.sequence(), body));
        client.close();
    }

    @Override
    public void failed(NetError error) {
        if (!abandoned) {
            client.get().onFailure(error);
            client.close();
        }
    }
}
