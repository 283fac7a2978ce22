package dev.cutaway.internal.browser.exchange;

import dev.cutaway.internal.protocol.findings.Problem;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.exchange.SignedExchange;
import dev.cutaway.internal.web.url.Url;
import java.time.Instant;

/** What the browser makes of a signed exchange. */
sealed interface ExchangeReason extends Reason {
    String DECISION = "SignedExchange";

    record Verified(Url outer, Url inner, Instant expires) implements ExchangeReason {
        @Override
        public String why() {
            return "%s is signed with a certificate for %s until %s, so it counts as the response of %s, which is not asked"
                    .formatted(outer, inner.host(), expires, inner);
        }
    }

    record Prefetched(Url outer, Url inner) implements ExchangeReason {
        @Override
        public String why() {
            return "the page has prefetched %s, so %s comes from the browser's memory with no request"
                    .formatted(outer, inner);
        }
    }

    /** @param outcome what the user gets instead */
    record Refused(Url outer, String flaw, String outcome) implements ExchangeReason, Problem {
        @Override
        public String why() {
            return "the signed exchange %s is refused, since %s".formatted(outer, flaw);
        }

        @Override
        public String kind() {
            return "exchange-refused";
        }

        @Override
        public String symptom() {
            return "%s is not used: %s.".formatted(outer, outcome);
        }

        @Override
        public String fix() {
            return "Sign a shareable response anew at least every seven days, with a certificate for its host. Serve it unchanged over HTTPS, as %s with X-Content-Type-Options: nosniff."
                    .formatted(SignedExchange.MEDIA_TYPE);
        }
    }
}
