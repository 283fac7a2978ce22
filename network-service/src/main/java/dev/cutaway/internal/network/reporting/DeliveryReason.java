package dev.cutaway.internal.network.reporting;

import dev.cutaway.internal.trace.Finding;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.time.Duration;
import java.util.List;

/** Why a report went where it did, or nowhere. */
sealed interface DeliveryReason extends Reason {
    String ANSWER_OK = "Answer the POST with a 2xx status, or add an endpoint to fail over to in Report-To.";

    record EndpointChosen(
            String report, int others, String group, Url endpoint, List<Endpoint> all, boolean crossOrigin)
            implements DeliveryReason {
        @Override
        public String why() {
            String batch = others == 0 ? "" : ", in one batch with %d more,".formatted(others);
            String unchecked = crossOrigin
                    ? "; a real browser would first need that origin's answer to a CORS preflight for Content-Type, which is not simulated"
                    : "";
            return "%s%s goes to %s, which its site has named \"%s\"%s%s"
                    .formatted(report, batch, endpoint, group, choice(), unchecked);
        }

        private String choice() {
            Endpoint own = all.stream()
                    .filter(each -> each.url().equals(endpoint))
                    .findFirst()
                    .orElse(new Endpoint(endpoint));
            List<Endpoint> peers = all.stream()
                    .filter(each -> each.priority() == own.priority())
                    .toList();
            String rank = all.stream().anyMatch(each -> each.priority() < own.priority())
                    ? "; the endpoints before its priority %d have failed".formatted(own.priority())
                    : peers.size() < all.size() ? "; its priority %d comes first".formatted(own.priority()) : "";
            return peers.size() < 2
                    ? rank
                    : "%s; it was drawn with a weight of %d in %d"
                            .formatted(
                                    rank,
                                    own.weight(),
                                    peers.stream().mapToLong(Endpoint::weight).sum());
        }
    }

    record Resting(Url endpoint, String outcome, Duration rest) implements DeliveryReason {
        @Override
        public String why() {
            return "the upload to %s ended with %s, so it gets none for %d min; the reports go to another endpoint of their group, or wait"
                    .formatted(endpoint, outcome, rest.toMinutes());
        }
    }

    record Gone(Url endpoint) implements DeliveryReason {
        @Override
        public String why() {
            return endpoint + " answered 410, which asks the browser to forget it";
        }
    }

    record Lost(String report, String cause, @Override String fix) implements DeliveryReason, Finding {
        @Override
        public String why() {
            return "%s is dropped, since %s".formatted(report, cause);
        }

        @Override
        public String kind() {
            return "report-lost";
        }

        @Override
        public Level level() {
            return Level.NOTE;
        }

        @Override
        public String symptom() {
            return "The site never gets %s.".formatted(report);
        }
    }
}
