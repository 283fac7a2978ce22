package dev.cutaway.internal.network.reporting;

import dev.cutaway.internal.network.transport.HttpFailure;
import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResponse;
import dev.cutaway.internal.network.transport.HttpResult;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.web.http.HttpTime;
import dev.cutaway.internal.web.url.Origin;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Origins that want to hear of their failed requests: https://w3c.github.io/network-error-logging/ */
final class NetworkErrorLogging {
    /** One report's content. */
    record Log(String group, Map<String, Object> body) {}

    /** Sampling is by running totals instead of chance, so that a run repeats. */
    private static final class Sampler {
        private final double fraction;
        private int seen;

        Sampler(String fraction) {
            this.fraction = fraction.matches("\\d+(\\.\\d+)?") ? Math.min(1, Double.parseDouble(fraction)) : 0;
        }

        boolean takesNext() {
            seen++;
            return Math.floor(seen * fraction) > Math.floor((seen - 1) * fraction);
        }
    }

    private record Policy(String group, long expires, Sampler failures, Sampler successes) {}

    private final Map<Origin, Policy> policies = new LinkedHashMap<>();
    private final LongSupplier now;

    NetworkErrorLogging(LongSupplier now) {
        this.now = now;
    }

    void learn(Origin origin, String header) {
        ReportingJson.readHeader(header).stream()
                .findFirst()
                .map(NetworkErrorLogging::asTexts)
                .ifPresent(members -> policies.put(
                        origin,
                        new Policy(
                                members.getOrDefault("report_to", ""),
                                now.getAsLong()
                                        + HttpTime.parseSeconds(members.getOrDefault("max_age", ""))
                                                        .orElse(0)
                                                * 1000,
                                new Sampler(members.getOrDefault("failure_fraction", "1")),
                                new Sampler(members.getOrDefault("success_fraction", "0")))));
    }

    private static Map<String, String> asTexts(Map<?, ?> object) {
        Map<String, String> texts = new HashMap<>();
        object.forEach((name, value) -> texts.put(String.valueOf(name), String.valueOf(value)));
        return texts;
    }

    Optional<Log> describe(HttpRequest request, HttpResult result) {
        Policy policy = policies.get(request.url().origin());
        if (policy == null || policy.expires <= now.getAsLong()) {
            return Optional.empty();
        }
        int status = result instanceof HttpResponse response ? response.status() : 0;
        String type =
                result instanceof HttpFailure failure ? typeOf(failure.error()) : status >= 400 ? "http.error" : "ok";
        Sampler sampler = type.equals("ok") ? policy.successes : policy.failures;
        if (!sampler.takesNext()) {
            return Optional.empty();
        }
        String phase = type.startsWith("dns.")
                ? "dns"
                : type.startsWith("tcp.") || type.startsWith("tls.") ? "connection" : "application";
        return Optional.of(new Log(
                policy.group,
                Map.of(
                        "type",
                        type,
                        "phase",
                        phase,
                        "method",
                        request.method(),
                        "status_code",
                        status,
                        "sampling_fraction",
                        sampler.fraction,
                        "referrer",
                        request.headers().get("Referer").orElse(""))));
    }

    private static String typeOf(NetError error) {
        return switch (error) {
            case ERR_NAME_NOT_RESOLVED -> "dns.name_not_resolved";
            case ERR_CONNECTION_REFUSED -> "tcp.refused";
            case ERR_CONNECTION_RESET -> "tcp.reset";
            case ERR_CONNECTION_CLOSED -> "tcp.closed";
            case ERR_CONNECTION_TIMED_OUT, ERR_TIMED_OUT -> "tcp.timed_out";
            case ERR_ADDRESS_UNREACHABLE -> "tcp.address_unreachable";
            case ERR_SSL_PROTOCOL_ERROR -> "tls.protocol.error";
            case ERR_CERT_AUTHORITY_INVALID -> "tls.cert.authority_invalid";
            case ERR_CERT_COMMON_NAME_INVALID -> "tls.cert.name_invalid";
            case ERR_CERT_DATE_INVALID -> "tls.cert.date_invalid";
            case ERR_EMPTY_RESPONSE -> "http.response.invalid.empty";
            default -> "http.response.invalid";
        };
    }
}
