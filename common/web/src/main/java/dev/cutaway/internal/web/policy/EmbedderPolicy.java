package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.http.StructuredItem;
import dev.cutaway.internal.web.url.Url;

/** <a href="https://html.spec.whatwg.org/multipage/browsers.html#coep">Cross-Origin-Embedder-Policy</a>. */
public enum EmbedderPolicy {
    UNSAFE_NONE("unsafe-none"),
    REQUIRE_CORP("require-corp"),
    CREDENTIALLESS("credentialless");

    private final String token;

    EmbedderPolicy(String token) {
        this.token = token;
    }

    /** The policy of a response from that URL. An insecure one has none. */
    public static EmbedderPolicy from(Headers headers, Url url) {
        String token = headers.item("Cross-Origin-Embedder-Policy")
                .flatMap(StructuredItem::token)
                .orElse("");
        for (EmbedderPolicy policy : values()) {
            if (policy.token.equals(token) && url.origin().isPotentiallyTrustworthy()) {
                return policy;
            }
        }
        return UNSAFE_NONE;
    }

    /** Whether it is strict enough for cross-origin isolation. */
    public boolean isolates() {
        return this != UNSAFE_NONE;
    }

    @Override
    public String toString() {
        return token;
    }
}
