package dev.cutaway.internal.renderer.modules.fetch;

import dev.cutaway.internal.protocol.network.RedirectMode;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.events.AbortSignal;
import dev.cutaway.internal.renderer.core.loader.ElementHints;
import dev.cutaway.internal.renderer.core.loader.Load;
import dev.cutaway.internal.renderer.core.loader.Resource;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.core.loader.StreamingResource;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.streams.ByteStreams;
import dev.cutaway.internal.renderer.modules.streams.ReadableStream;
import java.util.function.Consumer;

/** https://fetch.spec.whatwg.org/#fetch-method */
@PartialInterface(GlobalScope.class)
public final class FetchMethod {
    private FetchMethod() {}

    @Operation
    static JsPromise fetch(GlobalScope self, JsValue input, Dictionary init) {
        JsPromise promise = self.realm().newPromise();
        start(self, Request.create(self, input, init), promise::resolve, promise::reject);
        return promise;
    }

    /** @param failed gets a value to reject with */
    public static void start(GlobalScope scope, Request request, Consumer<Response> done, Consumer<Object> failed) {
        AbortSignal signal = request.signal();
        signal.throwIfAborted();
        ResourceRequest sent = request.take();
        if (sent.mode() == RequestMode.NO_CORS
                && sent.redirect() != RedirectMode.FOLLOW
                && !scope.origin().isSameOrigin(sent.url())) {
            throw JsError.type("A cross-origin no-cors request must follow redirects.");
        }
        Load load = ResourceFetcher.of(scope).fetchAsIs(sent, ElementHints.forFetch(request.integrity()), result -> {
            if (result instanceof Resource resource) {
                done.accept(Response.filtered(resource.head(), resource.bytes()));
            } else if (result instanceof StreamingResource resource) {
                ReadableStream body = ByteStreams.fromPipe(scope, resource.body());
                signal.onAbort(() -> body.fail(signal.reason()));
                done.accept(Response.filtered(resource.head(), body));
            } else {
                failed.accept(JsError.type("Failed to fetch"));
            }
        });
        signal.onAbort(() -> {
            load.cancel();
            failed.accept(signal.reason());
        });
    }
}
