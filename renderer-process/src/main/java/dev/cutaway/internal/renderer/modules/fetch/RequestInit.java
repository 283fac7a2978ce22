package dev.cutaway.internal.renderer.modules.fetch;

import dev.cutaway.internal.protocol.network.CacheMode;
import dev.cutaway.internal.protocol.network.CredentialsMode;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.RedirectMode;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.events.AbortSignal;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.policy.HeaderRules;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/** The steps of {@code new Request}: https://fetch.spec.whatwg.org/#dom-request */
record RequestInit(GlobalScope scope, Dictionary init) {
    private static final List<String> MEMBERS = Ascii.words(
            "method headers body referrer referrerPolicy mode credentials cache redirect integrity keepalive signal");

    Request apply(JsValue input) {
        Request source = input.unwrap(Request.class).orElseGet(() -> fromUrl(input.toText()));
        ResourceRequest settings = withSettings(source.withoutBody());
        FetchHeaders headers = new FetchHeaders(
                settings.mode() == RequestMode.NO_CORS
                        ? FetchHeaders.Guard.REQUEST_NO_CORS
                        : FetchHeaders.Guard.REQUEST,
                Headers.EMPTY);
        init.value("headers")
                .ifPresentOrElse(
                        headers::fill,
                        () -> settings.headers()
                                .entries()
                                .forEach(header -> headers.append(header.name(), header.value())));

        Optional<BodyContent> content =
                init.value("body").filter(body -> !body.isNullish()).map(body -> BodyContent.extract(scope, body));
        if ((content.isPresent() || source.body().isPresent())
                && List.of("GET", "HEAD").contains(settings.method())) {
            throw JsError.type("Request with GET/HEAD method cannot have body.");
        }
        if (!headers.has("Content-Type")) {
            content.flatMap(BodyContent::type).ifPresent(type -> headers.append("Content-Type", type));
        }
        Optional<byte[]> body = content.map(BodyContent::bytes).or(source::takeContent);
        Request.Extras extras = new Request.Extras(
                AbortSignal.any(List.of(init.object("signal", AbortSignal.class).orElse(source.signal()))),
                init.string("integrity").orElse(source.integrity()),
                source.extras().ownReferrerPolicy() || referrerPolicy().isPresent());
        return new Request(settings.toBuilder().body(body).build(), headers, extras);
    }

    private Request fromUrl(String text) {
        Url url = resolve(text);
        if (url.hasCredentials()) {
            throw JsError.type("Request cannot be constructed from a URL that includes credentials: " + text);
        }
        ResourceRequest settings = ResourceRequest.to(url, Destination.EMPTY)
                .mode(RequestMode.CORS)
                .credentials(CredentialsMode.SAME_ORIGIN)
                .referrer(Optional.of(scope.url()))
                .referrerPolicy(scope.policies().referrer())
                .build();
        return new Request(
                settings, FetchHeaders.create(Optional.empty()), new Request.Extras(new AbortSignal(), "", false));
    }

    private ResourceRequest withSettings(ResourceRequest source) {
        ResourceRequest.Builder builder = source.toBuilder();
        if (!source.isNavigation()) {
            builder.destination(Destination.EMPTY);
        } else if (MEMBERS.stream().anyMatch(name -> init.value(name).isPresent())) {
            // Once a service worker changes a navigation, it is the worker's own request.
            builder.mode(RequestMode.SAME_ORIGIN)
                    .redirectedBy(List.of())
                    .destination(Destination.EMPTY)
                    .referrer(Optional.of(scope.url()))
                    .referrerPolicy(scope.policies().referrer());
        }
        Optional<RequestMode> mode = init.choice("mode", RequestMode.values());
        if (mode.equals(Optional.of(RequestMode.NAVIGATE))) {
            throw JsError.type("Cannot construct a Request with a RequestInit whose mode member is set as 'navigate'.");
        }
        mode.ifPresent(builder::mode);
        init.choice("credentials", CredentialsMode.values()).ifPresent(builder::credentials);
        init.choice("cache", CacheMode.values()).ifPresent(builder::cache);
        init.choice("redirect", RedirectMode.values()).ifPresent(builder::redirect);
        init.value("keepalive").map(JsValue::toBoolean).ifPresent(builder::keepalive);
        init.string("referrer").map(this::referrer).ifPresent(builder::referrer);
        referrerPolicy().ifPresent(builder::referrerPolicy);
        init.string("method")
                .ifPresent(method -> builder.method(HeaderRules.normalizeMethod(method)
                        .orElseThrow(() -> JsError.type("'" + method + "' is not a usable HTTP method."))));
        ResourceRequest request = builder.build();
        if (request.mode() == RequestMode.NO_CORS && !HeaderRules.isSafelistedMethod(request.method())) {
            throw JsError.type("'" + request.method() + "' is unsupported in no-cors mode.");
        }
        if (request.cache() == CacheMode.ONLY_IF_CACHED && request.mode() != RequestMode.SAME_ORIGIN) {
            throw JsError.type("'only-if-cached' can be set only with 'same-origin' mode.");
        }
        return request;
    }

    private Optional<ReferrerPolicy> referrerPolicy() {
        return init.string("referrerPolicy")
                .filter(text -> !text.isEmpty())
                .map(text -> ReferrerPolicy.parse(text)
                        .orElseThrow(() -> JsError.type("'" + text + "' is not a valid referrer policy.")));
    }

    private Optional<Url> referrer(String text) {
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(scope.origin().isSameOrigin(resolve(text)) ? resolve(text) : scope.url());
    }

    private Url resolve(String text) {
        return scope.baseUrl().resolve(text).orElseThrow(() -> JsError.type("Failed to parse URL from " + text));
    }
}
