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
        return Url.parse(blocked)
                .map(url -> url.isHttp() ? url.withoutCredentials().href() : url.scheme())
                .orElse(blocked);
    }

    public CspViolation withBlocked(Url url) {
        return new CspViolation(policy, directive, rule, url.withoutFragment().href());
    }
}
