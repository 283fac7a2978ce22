package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.http.StructuredItem;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * <a href="https://html.spec.whatwg.org/multipage/browsers.html#cross-origin-opener-policies">Cross-Origin-Opener-Policy</a>, with its report-only twin.
 *
 * @param reportTo the name of the reporting endpoint
 */
public record OpenerPolicy(Value value, Optional<String> reportTo, Value reportOnly, Optional<String> reportOnlyTo) {
    public static final OpenerPolicy UNSAFE_NONE =
            new OpenerPolicy(Value.UNSAFE_NONE, Optional.empty(), Value.UNSAFE_NONE, Optional.empty());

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

        private static Value of(Optional<StructuredItem> header, boolean withEmbedderPolicy) {
            return switch (header.flatMap(StructuredItem::token).orElse("")) {
                case "same-origin" -> withEmbedderPolicy ? SAME_ORIGIN_PLUS_COEP : SAME_ORIGIN;
                case "same-origin-allow-popups" -> SAME_ORIGIN_ALLOW_POPUPS;
                case "noopener-allow-popups" -> NOOPENER_ALLOW_POPUPS;
                default -> UNSAFE_NONE;
            };
        }

        /**
         * Whether going from a document with this value to the next one leaves the browsing context group:
         * https://html.spec.whatwg.org/multipage/browsers.html#check-browsing-context-group-switch-coop-value
         *
         * @param fromInitialDocument whether this is the value that a popup's first, empty document took from its opener
         */
        public boolean requiresGroupSwitch(Value next, boolean sameOrigin, boolean fromInitialDocument) {
            if (fromInitialDocument && next == NOOPENER_ALLOW_POPUPS) {
                return true;
            }
            boolean allowsPopups = this == SAME_ORIGIN_ALLOW_POPUPS || this == NOOPENER_ALLOW_POPUPS;
            if (next == UNSAFE_NONE) {
                return this != UNSAFE_NONE && !(fromInitialDocument && allowsPopups);
            }
            return this != next || !sameOrigin;
        }

        /** As a report's {@code effectivePolicy} spells it. */
        public String inReports() {
            return this == SAME_ORIGIN_PLUS_COEP ? "same-origin-plus-coep" : text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** The policy of a response from that URL. An insecure one has none. */
    public static OpenerPolicy from(Headers headers, Url url) {
        if (!url.origin().isPotentiallyTrustworthy()) {
            return UNSAFE_NONE;
        }
        EmbedderPolicy embedder = EmbedderPolicy.from(headers, url);
        Optional<StructuredItem> enforced = headers.item("Cross-Origin-Opener-Policy");
        Optional<StructuredItem> reportOnly = headers.item("Cross-Origin-Opener-Policy-Report-Only");
        return new OpenerPolicy(
                Value.of(enforced, embedder.isolates()),
                enforced.flatMap(item -> item.stringParameter("report-to")),
                Value.of(
                        reportOnly, embedder.isolates() || embedder.reportOnly().isolates()),
                reportOnly.flatMap(item -> item.stringParameter("report-to")));
    }

    public boolean isUnsafeNone() {
        return value == Value.UNSAFE_NONE;
    }

    /** Whether a top-level page with this policy is cross-origin isolated. */
    public boolean isolates() {
        return value == Value.SAME_ORIGIN_PLUS_COEP;
    }

    public Value valueFor(Disposition disposition) {
        return disposition == Disposition.ENFORCE ? value : reportOnly;
    }

    public Optional<String> endpointFor(Disposition disposition) {
        return disposition == Disposition.ENFORCE ? reportTo : reportOnlyTo;
    }

    /**
     * Whether going on to the next policy leaves the group, or for {@link Disposition#REPORTING}, whether it would:
     * https://html.spec.whatwg.org/multipage/browsers.html#check-bcg-switch-navigation-report-only
     */
    public boolean requiresGroupSwitch(
            Disposition disposition, OpenerPolicy next, boolean sameOrigin, boolean fromInitialDocument) {
        if (disposition == Disposition.ENFORCE) {
            return value.requiresGroupSwitch(next.value, sameOrigin, fromInitialDocument);
        }
        // A site that tries the same policy on all its pages hears nothing of navigations among them.
        return reportOnly.requiresGroupSwitch(next.reportOnly, sameOrigin, fromInitialDocument)
                && (reportOnly.requiresGroupSwitch(next.value, sameOrigin, fromInitialDocument)
                        || value.requiresGroupSwitch(next.reportOnly, sameOrigin, fromInitialDocument));
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
