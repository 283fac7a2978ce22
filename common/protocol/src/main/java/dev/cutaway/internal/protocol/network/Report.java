package dev.cutaway.internal.protocol.network;

import dev.cutaway.internal.web.policy.CspViolation;
import dev.cutaway.internal.web.policy.OpenerPolicy;
import dev.cutaway.internal.web.url.Url;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Something to tell a site about: https://w3c.github.io/reporting/#concept-reports
 *
 * @param type such as {@code csp-violation}, {@code coop} or {@code crash}
 * @param url the document that it concerns, whose response named the endpoints
 * @param endpoint the name of one of them; a crash goes to {@code default}
 */
public record Report(String type, Url url, String endpoint, Map<String, String> body) {
    /** Empty unless the policy has {@code report-to}. */
    public static Optional<Report> of(Url document, CspViolation violation) {
        return violation
                .policy()
                .reportTo()
                .map(endpoint -> new Report(
                        "csp-violation",
                        document,
                        endpoint,
                        new TreeMap<>(Map.of(
                                "documentURL",
                                document.withoutFragment().href(),
                                "blockedURL",
                                violation.blockedForReport(),
                                "effectiveDirective",
                                violation.directive().toString(),
                                "originalPolicy",
                                violation.policy().text(),
                                "disposition",
                                violation.disposition()))));
    }

    /** Empty unless the policy has {@code report-to}. */
    public static Optional<Report> of(Url document, OpenerPolicy policy, String occasion) {
        String effective = policy.isolates() ? "same-origin-plus-coep" : policy.toString();
        return policy.reportTo()
                .map(endpoint -> new Report(
                        "coop",
                        document,
                        endpoint,
                        new TreeMap<>(
                                Map.of("type", occasion, "effectivePolicy", effective, "disposition", "enforce"))));
    }
}
