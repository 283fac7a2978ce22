package dev.cutaway.internal.protocol.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.policy.CspViolation;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/** The uploads of CSP's older {@code report-uri} directive: https://w3c.github.io/webappsec-csp/#deprecated-serialize-violation */
public final class LegacyCspReports {
    private LegacyCspReports() {}

    public static List<ResourceRequest> requests(Url document, CspViolation violation) {
        String json = """
        {"csp-report":{"document-uri":%s,"violated-directive":%s,"effective-directive":%2$s,\
        "original-policy":%s,"disposition":%s,"blocked-uri":%s}}""".formatted(
                        quote(document.withoutFragment()),
                        quote(violation.directive()),
                        quote(violation.policy().text()),
                        quote(violation.disposition()),
                        quote(violation.blockedForReport()));
        return violation.policy().reportUris().stream()
                .flatMap(uri -> document.resolve(uri).stream())
                .map(url -> ResourceRequest.to(url, Destination.REPORT)
                        .post("application/csp-report", json.getBytes(UTF_8))
                        .initiator(Optional.of(document.origin()))
                        .credentials(CredentialsMode.SAME_ORIGIN)
                        .redirect(RedirectMode.ERROR)
                        .keepalive(true)
                        .build())
                .toList();
    }

    private static String quote(Object value) {
        return '"'
                + value.toString().replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ")
                + '"';
    }
}
