package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.http.StructuredItem;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * <a href="https://html.spec.whatwg.org/multipage/browsers.html#cross-origin-opener-policies">Cross-Origin-Opener-Policy</a>.
 *
 * @param reportTo the name of the reporting endpoint
 */
public record OpenerPolicy(Value value, Optional<String> reportTo) {
    public static final OpenerPolicy UNSAFE_NONE = new OpenerPolicy(Value.UNSAFE_NONE, Optional.empty());

    /** The policy's values, which print as they are written in the header. */
    public enum Value {
        UNSAFE_NONE("unsafe-none"),
        SAME_ORIGIN_ALLOW_POPUPS("same-origin-allow-popups"),
        SAME_ORIGIN("same-origin"),
        SAME_ORIGIN_PLUS_COEP("same-origin (with Cross-Origin-Embedder-Policy)"),
        NOOPENER_ALLOW_POPUPS("noopener-allow-popups");

        private final String text;

        Value(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** The policy of a response from that URL. An insecure one has none. */
    public static OpenerPolicy from(Headers headers, Url url) {

        Optional<StructuredItem> item = headers.item("Cross-Origin-Opener-Policy");
        if (item.isEmpty() || !url.origin().isPotentiallyTrustworthy()) {
            return UNSAFE_NONE;
        }
        Value value = switch (item.get().token().orElse("")) {
            case "same-origin" ->
                EmbedderPolicy.from(headers, url).isolates() ? Value.SAME_ORIGIN_PLUS_COEP : Value.SAME_ORIGIN;
            case "same-origin-allow-popups" -> Value.SAME_ORIGIN_ALLOW_POPUPS;
            case "noopener-allow-popups" -> Value.NOOPENER_ALLOW_POPUPS;
            default -> Value.UNSAFE_NONE;
        };
        return new OpenerPolicy(value, item.get().stringParameter("report-to"));
    }

    public boolean isUnsafeNone() {
        return value == Value.UNSAFE_NONE;
    }

    /** Whether a top-level page with this policy is cross-origin isolated. */
    public boolean isolates() {
        return value == Value.SAME_ORIGIN_PLUS_COEP;
    }

    /**
     * Whether going from a document with this policy to the next one leaves the browsing context group:
     * https://html.spec.whatwg.org/multipage/browsers.html#check-browsing-context-group-switch-coop-value
     *
     * @param fromInitialDocument whether this is the policy that a popup's first, empty document took from its opener
     */
    public boolean requiresGroupSwitch(
            Origin origin, OpenerPolicy next, Origin nextOrigin, boolean fromInitialDocument) {
        if (fromInitialDocument && next.value == Value.NOOPENER_ALLOW_POPUPS) {
            return true;
        }
        boolean allowsPopups = value == Value.SAME_ORIGIN_ALLOW_POPUPS || value == Value.NOOPENER_ALLOW_POPUPS;
        if (next.isUnsafeNone()) {
            return !isUnsafeNone() && !(fromInitialDocument && allowsPopups);
        }
        return value != next.value || !origin.isSameOrigin(nextOrigin);
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
