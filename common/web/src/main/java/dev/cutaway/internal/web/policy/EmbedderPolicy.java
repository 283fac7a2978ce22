package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.http.StructuredItem;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * <a href="https://html.spec.whatwg.org/multipage/browsers.html#coep">Cross-Origin-Embedder-Policy</a>, with its report-only twin.
 *
 * @param reportTo the name of the reporting endpoint
 */
public record EmbedderPolicy(Value value, Optional<String> reportTo, Value reportOnly, Optional<String> reportOnlyTo) {
    public static final EmbedderPolicy UNSAFE_NONE =
            new EmbedderPolicy(Value.UNSAFE_NONE, Optional.empty(), Value.UNSAFE_NONE, Optional.empty());

    /** The policy's values, which print as they are written in the header. */
    public enum Value {
        UNSAFE_NONE,
        REQUIRE_CORP,
        CREDENTIALLESS;

        private static Value of(Optional<StructuredItem> header) {
            return switch (header.flatMap(StructuredItem::token).orElse("")) {
                case "require-corp" -> REQUIRE_CORP;
                case "credentialless" -> CREDENTIALLESS;
                default -> UNSAFE_NONE;
            };
        }

        /** Whether it is strict enough for cross-origin isolation. */
        public boolean isolates() {
            return this != UNSAFE_NONE;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The policy of a response from that URL. An insecure one has none. */
    public static EmbedderPolicy from(Headers headers, Url url) {
        if (!url.origin().isPotentiallyTrustworthy()) {
            return UNSAFE_NONE;
        }
        Optional<StructuredItem> enforced = headers.item("Cross-Origin-Embedder-Policy");
        Optional<StructuredItem> reportOnly = headers.item("Cross-Origin-Embedder-Policy-Report-Only");
        return new EmbedderPolicy(
                Value.of(enforced),
                enforced.flatMap(item -> item.stringParameter("report-to")),
                Value.of(reportOnly),
                reportOnly.flatMap(item -> item.stringParameter("report-to")));
    }

    public boolean isolates() {
        return value.isolates();
    }

    public Value valueFor(Disposition disposition) {
        return disposition == Disposition.ENFORCE ? value : reportOnly;
    }

    public Optional<String> endpointFor(Disposition disposition) {
        return disposition == Disposition.ENFORCE ? reportTo : reportOnlyTo;
    }

    /** Which of the two headers object to a frame or a worker that has that policy of its own. */
    public List<Disposition> objectionsTo(EmbedderPolicy embedded) {
        return objections(own -> own.isolates() && !embedded.isolates());
    }

    /** Which of the two headers have a value that objects. */
    public List<Disposition> objections(Predicate<Value> objects) {
        return Stream.of(Disposition.values())
                .filter(each -> objects.test(valueFor(each)))
                .toList();
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
