package dev.cutaway.internal.renderer.webapi.serviceworker;

import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.protocol.network.RunningRequest;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorker;
import dev.cutaway.internal.renderer.broker.Replies;
import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.internal.renderer.script.DomException;
import dev.cutaway.internal.renderer.script.JsPromise;
import dev.cutaway.internal.renderer.webapi.fetch.Response;
import dev.cutaway.ipc.DataPipe;

/** Settles {@code event.preloadResponse} from the network service's answer, which comes straight to the worker. */
record PreloadResponse(GlobalScope scope, JsPromise promise) implements URLLoaderClient {
    static JsPromise promise(GlobalScope scope, ServiceWorker.Preload ends) {
        PreloadResponse client = new PreloadResponse(scope, scope.realm().newPromise());
        client.promise.markHandled();
        RunningRequest.adopt(scope.sequence(), client, ends.loader(), ends.client());
        return client.promise;
    }

    @Override
    public void onReceiveRedirect(Redirect redirect) {
        scope.deliver(() -> promise.resolve(
                Response.filtered(redirect.response().withType(ResponseType.OPAQUEREDIRECT), new byte[0])));
    }

    @Override
    public void onReceiveResponse(ResponseHead head, DataPipe body) {
        Replies.settle(
                scope,
                promise,
                body.readAll(scope.sequence(), Integer.MAX_VALUE),
                bytes -> Response.filtered(head, bytes));
    }

    @Override
    public void onFailure(NetError error) {
        scope.deliver(() -> promise.reject(
                new DomException("NetworkError", "The navigation preload request failed with " + error + ".")));
    }
}
