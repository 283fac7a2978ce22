package dev.cutaway.internal.protocol.network;

import dev.cutaway.internal.web.policy.Disposition;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.policy.EmbedderViolation;
import dev.cutaway.internal.web.policy.OpenerPolicy;
import dev.cutaway.internal.web.url.Url;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Something to tell a site about: https://w3c.github.io/reporting/#concept-reports
 *
 * @param type such as {@code csp-violation}, {@code coop} or {@code crash}
 * @param url the document or worker that it concerns, whose response named the endpoints
 * @param endpoint the name of one of them; without one, only a {@code ReportingObserver} can see the report
 * @param source the place in a script that caused it
 */
public record Report(
        String type, Url url, Optional<String> endpoint, Map<String, String> body, Optional<Source> source) {
    /** The one member of a body that is a number. */
    static final String STATUS_CODE = "statusCode";

    private static final String IS_TOP_LEVEL = "is_top_level";

    /** Lines and columns count from 1. */
    public record Source(String file, int line, int column) {}

    public Report {
        body = new TreeMap<>(body);
    }

    public Report(String type, Url url, Optional<String> endpoint, Map<String, String> body) {
        this(type, url, endpoint, body, Optional.empty());
    }

    /** https://html.spec.whatwg.org/multipage/browsers.html#queue-a-cross-origin-embedder-policy-inheritance-violation */
    public static Report of(Url embedder, EmbedderPolicy policy, EmbedderViolation violation) {
        Map<String, String> body = new TreeMap<>(Map.of(
                "type", violation.type().toString(),
                "blockedURL", sanitize(violation.blocked()),
                "disposition", violation.disposition().toString()));
        if (violation.type() == EmbedderViolation.Type.CORP) {
            body.put("destination", violation.destination());
        }
        return new Report("coep", embedder, policy.endpointFor(violation.disposition()), body);
    }

    /** https://html.spec.whatwg.org/multipage/browsers.html#coop-reporting */
    public static Report of(Url document, OpenerPolicy policy, Disposition disposition, Map<String, String> details) {
        Map<String, String> body = new TreeMap<>(details);
        body.put("disposition", disposition.toString());
        body.put("effectivePolicy", policy.valueFor(disposition).inReports());
        return new Report("coop", document, policy.endpointFor(disposition), body);
    }

    /**
     * https://wicg.github.io/crash-reporting/
     *
     * @param reason {@code oom} or {@code unresponsive}
     */
    public static Report ofCrash(Url document, Optional<String> reason, boolean topLevel, boolean visible) {
        Map<String, String> body = new TreeMap<>(
                Map.of(IS_TOP_LEVEL, String.valueOf(topLevel), "visibility_state", visible ? "visible" : "hidden"));
        reason.ifPresent(text -> body.put("reason", text));
        return new Report("crash", document, Optional.of("default"), body);
    }

    /** https://html.spec.whatwg.org/multipage/browsers.html#sanitize-url-report */
    public static String sanitize(Url url) {
        return url.withoutFragment().withoutCredentials().href();
    }

    /** For a report that was prepared before a script used that property of another window. */
    public Report forAccess(String property, Optional<Source> place) {
        Map<String, String> members = new TreeMap<>(body);
        members.put("property", property);
        return new Report(type, url, endpoint, members, place);
    }

    /** The body as a site or a script gets it, with the members that give the source. */
    public Map<String, Object> wholeBody() {
        Map<String, Object> members = new TreeMap<>(body);
        Optional.ofNullable(body.get(STATUS_CODE))
                .filter(code -> code.matches("\\d{1,3}"))
                .ifPresent(code -> members.put(STATUS_CODE, Integer.valueOf(code)));
        Optional.ofNullable(body.get(IS_TOP_LEVEL)).ifPresent(flag -> members.put(IS_TOP_LEVEL, Boolean.valueOf(flag)));
        source.ifPresent(place -> members.putAll(
                Map.of("sourceFile", place.file(), "lineNumber", place.line(), "columnNumber", place.column())));
        return members;
    }
}
