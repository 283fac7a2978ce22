package dev.cutaway.internal.web.policy;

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
}
