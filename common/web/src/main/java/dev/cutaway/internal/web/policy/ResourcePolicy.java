package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Arrays;
import java.util.Optional;

/** <a href="https://fetch.spec.whatwg.org/#cross-origin-resource-policy-header">Cross-Origin-Resource-Policy</a>. */
public enum ResourcePolicy {
    SAME_ORIGIN("same-origin"),
    SAME_SITE("same-site"),
    CROSS_ORIGIN("cross-origin");

    private final String token;

    ResourcePolicy(String token) {
        this.token = token;
    }

    public static Optional<ResourcePolicy> from(Headers headers) {
        String value = headers.get("Cross-Origin-Resource-Policy").orElse("");
        return Arrays.stream(values())
                .filter(policy -> policy.token.equals(value))
                .findFirst();
    }

    /** Whether a document of that origin may embed the resource. */
    public boolean allows(Origin embedder, Url resource) {
        return switch (this) {
            case CROSS_ORIGIN -> true;
            case SAME_ORIGIN -> embedder.isSameOrigin(resource);
            case SAME_SITE ->
                !embedder.isOpaque()
                        && embedder.site().domain().equals(resource.site().domain())
                        && (embedder.scheme().equals("https") || !resource.hasScheme("https"));
        };
    }

    @Override
    public String toString() {
        return token;
    }
}
