package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.protocol.network.RunningRequest;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorker;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.Sequence;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The answer to a request that the browser sent beside a fetch event. It comes straight from the network service. */
record PreloadedResponse(Sequence sequence, CompletableFuture<Optional<BufferedResponse>> whole)
        implements URLLoaderClient {
    /** Completes with nothing if the request fails. */
    static CompletableFuture<Optional<BufferedResponse>> read(Sequence sequence, ServiceWorker.Preload ends) {
        PreloadedResponse client = new PreloadedResponse(sequence, new CompletableFuture<>());
        RunningRequest.adopt(sequence, client, ends.loader(), ends.client());
        return client.whole;
    }

    @Override
    public void onReceiveRedirect(Redirect redirect) {
        whole.complete(Optional.of(
                new BufferedResponse(redirect.response().withType(ResponseType.OPAQUEREDIRECT), new byte[0])));
    }

    @Override
    public void onReceiveResponse(ResponseHead head, DataPipe body) {
        sequence.whenDone(
                body.readAll(sequence, Integer.MAX_VALUE),
                bytes -> whole.complete(Optional.of(new BufferedResponse(
                        ResponseHead.isRedirectStatus(head.status())
                                ? head.withType(ResponseType.OPAQUEREDIRECT)
                                : head,
                        bytes))),
                broken -> onFailure(NetError.ERR_FAILED));
    }

    @Override
    public void onFailure(NetError error) {
        whole.complete(Optional.empty());
    }
}
