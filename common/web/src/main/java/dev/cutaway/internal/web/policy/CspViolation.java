package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.url.Url;

/**
 * Something that one policy forbids.
 *
 * @param rule the directive that decided, as written, such as {@code default-src 'self'}
 * @param blocked a URL, {@code inline} or {@code eval}
 */
public record CspViolation(CspPolicy policy, CspDirective directive, String rule, String blocked) {
    public boolean isEnforced() {
        return !policy.reportOnly();
    }

    public String disposition() {
        return isEnforced() ? "enforce" : "report";
    }

    /** https://w3c.github.io/webappsec-csp/#strip-url-for-use-in-reports */
    public String blockedForReport() {
        return Url.parse(blocked).map(this::strip).orElse(blocked);
    }

    private String strip(Url url) {
        if (!url.isHttp()) {
            return url.scheme();
        }
        return hidesPathOf(url)
                ? url.origin().toString()
                : url.withoutCredentials().href();
    }

    /** What the policy's renderer may learn of it. */
    public CspViolation forEmbedder() {
        return Url.parse(blocked)
                .filter(this::hidesPathOf)
                .flatMap(url -> url.origin().url())
                .map(this::withBlocked)
                .orElse(this);
    }

    /** A frame goes where its own document likes, which its embedder may not follow into another origin. */
    private boolean hidesPathOf(Url url) {
        return directive == CspDirective.FRAME_SRC && !policy.self().isSameOrigin(url);
    }

    public CspViolation withBlocked(Url url) {
        return new CspViolation(policy, directive, rule, url.withoutFragment().href());
    }
}
