package dev.cutaway.internal.renderer.modules.serviceworker;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.FetchOutcome;
import dev.cutaway.internal.protocol.network.RedirectMode;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.loader.ElementHints;
import dev.cutaway.internal.renderer.core.loader.Resource;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.modules.fetch.Request;
import dev.cutaway.internal.renderer.modules.fetch.Response;
import dev.cutaway.internal.web.mime.MimeSniffer;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** https://w3c.github.io/ServiceWorker/#fetchevent-interface */
@WebInterface(value = "FetchEvent", exposed = Exposure.SERVICE_WORKER)
public final class FetchEvent extends ExtendableEvent {
    private final ServiceWorkerGlobalScope scope;
    private final ResourceRequest asked;
    private final Request request;
    private final String clientId;
    private final String resultingClientId;
    private final JsPromise preloadResponse;
    private final CompletableFuture<FetchOutcome> outcome = new CompletableFuture<>();
    private boolean responded;

    FetchEvent(
            ServiceWorkerGlobalScope scope,
            ResourceRequest asked,
            String clientId,
            String resultingClientId,
            JsPromise preloadResponse) {
        super("fetch", new EventInit(false, true, false));
        this.scope = scope;
        this.asked = asked;
        this.request = Request.immutable(asked.toBuilder()
                .headers(asked.headers()
                        .withDefault("Accept", asked.destination().accept()))
                .build());
        this.clientId = clientId;
        this.resultingClientId = resultingClientId;
        this.preloadResponse = preloadResponse;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The outcome does not wait for the end of the event's lifetime.
    CompletableFuture<FetchOutcome> run() {
        scope.dispatchExtendable(this);
        if (responded) {
            return outcome;
        }
        if (defaultPrevented()) {
            fail("it called preventDefault without respondWith");
        } else if (asked.keepalive() || scope.autoPreloads().has(asked)) {
            // Its requester may be gone before it could fall back by itself, or would ask the server a second time.
            ResourceFetcher.of(scope)
                    .fetchAsIs(
                            asked,
                            ElementHints.NONE,
                            result -> outcome.complete(
                                    result instanceof Resource resource
                                            ? new FetchOutcome.Responded(
                                                    new BufferedResponse(resource.head(), resource.bytes()))
                                            : new FetchOutcome.Failed("the network failed")));
        } else {
            outcome.complete(new FetchOutcome.Fallback());
        }
        return outcome;
    }

    @Operation
    void respondWith(Realm realm, JsValue promise) {
        if (!isBeingDispatched() || responded) {
            throw DomException.invalidState(
                    responded ? "respondWith() was already called." : "The event handler is already finished.");
        }
        responded = true;
        stopImmediatePropagation();
        realm.await(promise, this::respond, reason -> fail("its promise was rejected"));
        waitUntil(realm, promise);
    }

    private void respond(JsValue value) {
        Response response = value.unwrap(Response.class).orElse(null);
        if (response == null) {
            fail("its promise gave something that is no Response");
            return;
        }
        try {
            mismatch(response.head())
                    .ifPresentOrElse(
                            this::fail, () -> outcome.complete(new FetchOutcome.Responded(stamp(response.take()))));
        } catch (ScriptException used) {
            fail("the body of its Response had already been read");
        }
    }

    /** A worker may not give a page more than its request could have got: https://fetch.spec.whatwg.org/#concept-http-fetch */
    private Optional<String> mismatch(ResponseHead head) {
        if (head.type() == ResponseType.ERROR) {
            return Optional.of("its Response is a network error");
        }
        if ((head.type() == ResponseType.OPAQUE && asked.mode() != RequestMode.NO_CORS)
                || (head.type() == ResponseType.CORS && asked.mode() == RequestMode.SAME_ORIGIN)) {
            return Optional.of("its Response is from another origin, which this request may not read");
        }
        if (head.type() == ResponseType.OPAQUEREDIRECT
                ? asked.redirect() != RedirectMode.MANUAL
                : head.redirected() && asked.redirect() != RedirectMode.FOLLOW) {
            return Optional.of("its Response came by a redirect that this request does not allow");
        }
        return Optional.empty();
    }

    /** A response that a script made has no URL and no type until it answers a request. */
    private BufferedResponse stamp(BufferedResponse response) {
        ResponseHead head = response.head();
        return new BufferedResponse(
                new ResponseHead(
                        head.url().isAboutBlank() ? asked.url() : head.url(),
                        head.redirected(),
                        head.status(),
                        head.statusText(),
                        head.headers(),
                        MimeSniffer.sniff(head.headers(), response.body()),
                        response.body().length,
                        head.type() == ResponseType.DEFAULT ? ResponseType.BASIC : head.type(),
                        ResponseHead.Source.SERVICE_WORKER),
                response.body());
    }

    private void fail(String why) {
        scope.console()
                .warn("The FetchEvent for \"%s\" resulted in a network error response: %s."
                        .formatted(asked.url(), why));
        outcome.complete(new FetchOutcome.Failed(why));
    }

    @Getter
    Request request() {
        return request;
    }

    @Getter
    String clientId() {
        return clientId;
    }

    @Getter
    String resultingClientId() {
        return resultingClientId;
    }

    @Getter
    JsPromise preloadResponse() {
        return preloadResponse;
    }
}
