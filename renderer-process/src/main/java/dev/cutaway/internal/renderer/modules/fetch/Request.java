package dev.cutaway.internal.renderer.modules.fetch;

import dev.cutaway.internal.protocol.network.CacheMode;
import dev.cutaway.internal.protocol.network.CredentialsMode;
import dev.cutaway.internal.protocol.network.RedirectMode;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.AbortSignal;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.streams.ReadableStream;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** https://fetch.spec.whatwg.org/#request-class */
@WebInterface("Request")
public final class Request extends Body {
    /** Its headers and body are superseded by those of this object. */
    private final ResourceRequest settings;

    private final Extras extras;

    /**
     * What stays in the renderer.
     *
     * @param ownReferrerPolicy false while the scope's policy applies
     */
    record Extras(AbortSignal signal, String integrity, boolean ownReferrerPolicy) {}

    Request(ResourceRequest settings, FetchHeaders headers, Extras extras) {
        super(headers, settings.body().map(ReadableStream::of));
        this.settings = settings;
        this.extras = extras;
    }

    /** A request that the browser made, as a service worker or a cache shows it. */
    public static Request immutable(ResourceRequest request) {
        return new Request(
                request,
                new FetchHeaders(FetchHeaders.Guard.IMMUTABLE, request.headers()),
                new Extras(new AbortSignal(), "", true));
    }

    /** From a URL or another request. */
    @Constructor
    public static Request create(@Current GlobalScope scope, JsValue input, Dictionary init) {
        return new RequestInit(scope, init).apply(input);
    }

    /** The request without its body, which stays unread. */
    public ResourceRequest withoutBody() {
        return settings.toBuilder()
                .headers(headers().list())
                .body(Optional.empty())
                .build();
    }

    /** The whole request, whose body counts as read afterwards. */
    ResourceRequest take() {
        return withoutBody().toBuilder().body(takeContent()).build();
    }

    /** A request's body is always whole. */
    Optional<byte[]> takeContent() {
        return stream().flatMap(ReadableStream::takeWhole);
    }

    Extras extras() {
        return extras;
    }

    @Getter
    String url() {
        return settings.url().href();
    }

    @Getter
    String method() {
        return settings.method();
    }

    @Getter
    String destination() {
        return settings.destination().keyword();
    }

    @Getter
    RequestMode mode() {
        return settings.mode();
    }

    @Getter
    CredentialsMode credentials() {
        return settings.credentials();
    }

    @Getter
    CacheMode cache() {
        return settings.cache();
    }

    @Getter
    RedirectMode redirect() {
        return settings.redirect();
    }

    @Getter
    String referrer() {
        Optional<String> shown = extras.ownReferrerPolicy
                ? settings.effectiveReferrer().map(Url::href)
                : settings.referrer().map(unused -> "about:client");
        return shown.orElse("");
    }

    @Getter
    String referrerPolicy() {
        return extras.ownReferrerPolicy ? settings.referrerPolicy().toString() : "";
    }

    @Getter
    boolean keepalive() {
        return settings.keepalive();
    }

    @Getter
    String integrity() {
        return extras.integrity;
    }

    @Getter
    AbortSignal signal() {
        return extras.signal;
    }

    @Operation("clone")
    Request copy() {
        return new Request(
                settings.toBuilder()
                        .body(stream().flatMap(ReadableStream::peekWhole))
                        .build(),
                headers().copy(),
                extras);
    }
}
