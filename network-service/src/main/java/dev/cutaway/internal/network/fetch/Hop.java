package dev.cutaway.internal.network.fetch;

import dev.cutaway.internal.network.cors.CorsRequest;
import dev.cutaway.internal.network.isolation.FrameChain;
import dev.cutaway.internal.network.transport.HttpResponse;
import dev.cutaway.internal.protocol.findings.ReferrerCut;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.mime.MimeSniffer;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One request of a redirect chain, with what the chain so far has done to it.
 *
 * @param tainting how much of the response the requester may see; it only ever shrinks
 * @param lostAuthorization the URL whose redirect took the {@code Authorization} header away
 * @param lostReferrer what left an earlier hop without a referrer, which no later one gets back
 */
record Hop(
        ResourceRequest request,
        Requester requester,
        int redirects,
        ResponseType tainting,
        Optional<Url> lostAuthorization,
        Optional<ReferrerCut> lostReferrer) {
    /** https://mimesniff.spec.whatwg.org/#reading-the-resource-header */
    private static final int SNIFFED_BYTES = 1445;

    static Hop first(ResourceRequest request, Requester requester) {
        return new Hop(request, requester, 0, taintingOf(request), Optional.empty(), Optional.empty());
    }

    /** Whether a redirect by a third origin has made the {@code Origin} header null: https://fetch.spec.whatwg.org/#concept-request-tainted-origin */
    boolean originHidden() {
        List<Origin> chain = originChain();
        return IntStream.range(1, chain.size())
                .anyMatch(i -> !chain.get(i - 1).isSameOrigin(chain.get(i))
                        && !chain.get(i - 1).isSameOrigin(origin()));
    }

    /** The origins of all its URLs so far, also of those that a service worker has redirected. */
    List<Origin> originChain() {
        return Stream.concat(request.redirectedBy().stream(), Stream.of(url().origin()))
                .toList();
    }

    Hop following(Redirect redirect) {
        ResourceRequest next = request.after(redirect);
        boolean loses =
                request.headers().has("Authorization") && !next.headers().has("Authorization");
        return new Hop(
                next,
                requester,
                redirects + 1,
                tainting == ResponseType.BASIC ? taintingOf(next) : tainting,
                loses ? Optional.of(url()) : lostAuthorization,
                referrerCut().filter(ReferrerCut::removed));
    }

    Optional<ReferrerCut> referrerCut() {
        return request.referrer()
                .flatMap(page -> ReferrerCut.of(
                        page, url(), request.effectiveReferrer(), request.referrerPolicy(), ReferrerCut.Source.REQUEST))
                .or(() -> lostReferrer);
    }

    /** The same hop to the secure twin of its URL, which happens before anything is sent. */
    Hop upgradedTo(Url secure) {
        ResourceRequest upgraded = request.toBuilder().url(secure).build();
        return new Hop(
                upgraded,
                requester,
                redirects,
                redirects == 0 ? taintingOf(upgraded) : tainting,
                lostAuthorization,
                lostReferrer);
    }

    private static ResponseType taintingOf(ResourceRequest request) {
        boolean readByBrowser =
                request.destination() == Destination.WEBIDENTITY && request.mode() == RequestMode.NO_CORS;
        if (request.isNavigation()
                || readByBrowser
                || request.initiator()
                        .map(origin -> origin.isSameOrigin(request.url()))
                        .orElse(true)) {
            return ResponseType.BASIC;
        }
        return request.mode() == RequestMode.NO_CORS ? ResponseType.OPAQUE : ResponseType.CORS;
    }

    Url url() {
        return request.url();
    }

    Origin origin() {
        return request.initiator().orElse(Origin.ANONYMOUS);
    }

    FrameChain frames() {
        return requester.frames(request);
    }

    CorsRequest cors() {
        return new CorsRequest(request, originHidden() ? "null" : origin().toString());
    }

    /** Outside CORS, the referrer policy covers this header too: https://fetch.spec.whatwg.org/#append-a-request-origin-header */
    Optional<String> originHeader() {
        if (tainting == ResponseType.CORS) {
            return Optional.of(cors().origin());
        }
        if (List.of("GET", "HEAD").contains(request.method())) {
            return Optional.empty();
        }
        boolean hiddenByPolicy = request.mode() != RequestMode.CORS
                && origin().url()
                        .filter(own ->
                                request.referrerPolicy().referrer(own, url()).isEmpty())
                        .isPresent();
        return Optional.of(hiddenByPolicy ? "null" : cors().origin());
    }

    boolean includesCredentials() {
        return switch (request.credentials()) {
            case OMIT -> false;
            case SAME_ORIGIN -> tainting == ResponseType.BASIC;
            case INCLUDE -> !isCredentialless();
        };
    }

    /** https://fetch.spec.whatwg.org/#cross-origin-embedder-policy-allows-credentials */
    boolean isCredentialless() {
        return tainting == ResponseType.OPAQUE
                && requester.embedderPolicy().value() == EmbedderPolicy.Value.CREDENTIALLESS
                && (originHidden() || !origin().isSameOrigin(url()));
    }

    /** Where the responding origin's storage is, as seen from the frame that asks. */
    StorageKey storageKey(UserContext context) {
        List<Origin> above = request.isNavigation()
                ? requester.ancestors()
                : Stream.concat(Stream.of(frames().frame()), requester.ancestors().stream())
                        .toList();
        return StorageKey.of(url().origin(), above, context);
    }

    /** Whether so much of a streaming response shows what it is, for whoever has to tell that from its first bytes. */
    boolean canJudge(HttpResponse start) {
        if (start.body().length() >= SNIFFED_BYTES || start.isEventStream()) {
            return true;
        }
        if (request.isNavigation()) {
            return start.body().length() > 0 && start.headers().has("Content-Type");
        }
        return tainting != ResponseType.OPAQUE;
    }

    /** The response as its requester gets it, which is without its cookies. */
    ResponseHead head(HttpResponse response, boolean fromCache) {
        Headers headers = response.headers().without("Set-Cookie").without("Set-Cookie2");
        return new ResponseHead(
                url(),
                redirects > 0,
                response.status(),
                response.statusText(),
                headers,
                MimeSniffer.sniff(headers, response.body().leadingBytes()),
                response.rest().isPresent()
                        ? ResponseHead.STILL_COMING
                        : (int) response.body().length(),
                tainting,
                fromCache ? ResponseHead.Source.HTTP_CACHE : ResponseHead.Source.NETWORK,
                includesCredentials());
    }
}
