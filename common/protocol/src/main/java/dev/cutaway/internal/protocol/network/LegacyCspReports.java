package dev.cutaway.internal.protocol.network;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.cutaway.internal.web.policy.CspViolation;
import dev.cutaway.internal.web.url.Url;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** The uploads of CSP's older {@code report-uri} directive: https://w3c.github.io/webappsec-csp/#deprecated-serialize-violation */
public final class LegacyCspReports {
    private LegacyCspReports() {}

    public static List<ResourceRequest> requests(Url document, CspViolation violation) {
        byte[] body = body(document, violation);
        return violation.policy().reportUris().stream()
                .flatMap(uri -> document.resolve(uri).stream())
                .map(url -> ResourceRequest.to(url, Destination.REPORT)
                        .post("application/csp-report", body)
                        .initiator(Optional.of(document.origin()))
                        .credentials(CredentialsMode.SAME_ORIGIN)
                        .redirect(RedirectMode.ERROR)
                        .keepalive(true)
                        .build())
                .toList();
    }

    private static byte[] body(Url document, CspViolation violation) {
        try {
            return JSON.std
                    .composeBytes()
                    .startObject()
                    .startObjectField("csp-report")
                    .put("document-uri", document.withoutFragment().href())
                    .put("violated-directive", violation.directive().toString())
                    .put("effective-directive", violation.directive().toString())
                    .put("original-policy", violation.policy().text())
                    .put("disposition", violation.disposition())
                    .put("blocked-uri", violation.blockedForReport())
                    .end()
                    .end()
                    .finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
