package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Locale;

/**
 * Something that a document's or worker's {@link EmbedderPolicy} objects to.
 *
 * @param blocked the URL that was first asked for, since the embedder may not learn where it redirects
 * @param destination the request's, as {@code Request.destination} spells it
 */
public record EmbedderViolation(Type type, Url blocked, String destination, Disposition disposition) {
    /** What was missing. Each prints as a report names it. */
    public enum Type {
        CORP,
        NAVIGATION,
        WORKER_INITIALIZATION;

        /** One violation for each header that objects. */
        public List<EmbedderViolation> of(Url blocked, String destination, List<Disposition> objections) {
            return objections.stream()
                    .map(each -> new EmbedderViolation(this, blocked, destination, each))
                    .toList();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }
}
