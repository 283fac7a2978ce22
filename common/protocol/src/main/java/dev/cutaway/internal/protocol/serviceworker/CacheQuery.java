package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.web.url.Url;

/** What to look for in a cache. */
public record CacheQuery(ResourceRequest request, boolean ignoreSearch, boolean ignoreMethod, boolean ignoreVary) {
    public static CacheQuery exact(ResourceRequest request) {
        return new CacheQuery(request, false, false, false);
    }

    /** https://w3c.github.io/ServiceWorker/#request-matches-cached-item-algorithm */
    public boolean matches(ResourceRequest stored, ResponseHead response) {
        return (ignoreMethod || request.method().equals("GET"))
                && comparable(request.url()).equals(comparable(stored.url()))
                && (ignoreVary
                        || response.type() == ResponseType.OPAQUE
                        || response.headers().list("Vary").stream()
                                .allMatch(name -> !name.equals("*")
                                        && request.headers()
                                                .get(name)
                                                .equals(stored.headers().get(name))));
    }

    private Url comparable(Url url) {
        return ignoreSearch ? url.withoutFragment().withoutQuery() : url.withoutFragment();
    }
}
