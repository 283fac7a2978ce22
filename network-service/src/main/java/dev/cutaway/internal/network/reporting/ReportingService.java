package dev.cutaway.internal.network.reporting;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.network.checks.UnsafePorts;
import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResponse;
import dev.cutaway.internal.network.transport.HttpResult;
import dev.cutaway.internal.network.transport.Transport;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.http.HttpTime;
import dev.cutaway.internal.web.http.StructuredFields;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Remembers where sites want their reports, and uploads them: https://w3c.github.io/reporting/. Chromium batches reports
 * and asks a cross-origin endpoint's permission first; here each is posted at once, without cookies.
 */
public final class ReportingService {
    /** The media type of an upload. */
    public static final String MEDIA_TYPE = "application/reports+json";

    private record Group(Origin origin, String name) {}

    private record Endpoint(Url url, long expires) {}

    private final Map<Url, Map<String, Url>> documentEndpoints = new LinkedHashMap<>();
    private final Map<Group, Endpoint> groups = new LinkedHashMap<>();
    private final NetworkErrorLogging errorLogging;
    private final Transport network;
    private final LongSupplier now;
    private final Tracer tracer;

    public ReportingService(Transport network, LongSupplier now, Tracer tracer) {
        this.network = network;
        this.now = now;
        this.tracer = tracer;
        this.errorLogging = new NetworkErrorLogging(now);
    }

    /** Reads {@code Reporting-Endpoints}, which holds for one document or worker. */
    public void learnDocumentEndpoints(Url document, Headers headers) {
        Map<String, Url> endpoints = new LinkedHashMap<>();
        headers.get("Reporting-Endpoints")
                .flatMap(StructuredFields::parseDictionary)
                .orElse(Map.of())
                .forEach((name, item) -> item.string()
                        .flatMap(text -> secureEndpoint(document, text))
                        .ifPresent(url -> endpoints.put(name, url)));
        if (endpoints.isEmpty()) {
            documentEndpoints.remove(document.withoutFragment());
        } else {
            documentEndpoints.put(document.withoutFragment(), endpoints);
        }
    }

    /** Reads {@code Report-To} and {@code NEL}, which hold for an origin, and reports the exchange if they ask for that. */
    public void observe(HttpRequest request, HttpResult result) {
        if (result instanceof HttpResponse response && request.url().isPotentiallyTrustworthy()) {
            response.headers().get("Report-To").ifPresent(header -> learnGroups(request.url(), header));
            response.headers()
                    .get("NEL")
                    .ifPresent(header -> errorLogging.learn(request.url().origin(), header));
        }
        errorLogging
                .describe(request, result)
                .ifPresent(log -> deliver("network-error", request.url(), log.group(), log.body()));
    }

    public void queue(Report report) {
        report.endpoint().ifPresent(name -> deliver(report.type(), report.url(), name, report.wholeBody()));
    }

    private void learnGroups(Url source, String header) {
        for (Map<String, String> group : ReportingJson.readHeader(header)) {
            long expires = now.getAsLong()
                    + HttpTime.parseSeconds(group.getOrDefault("max_age", "")).orElse(0) * 1000;
            Optional.ofNullable(group.get("url"))
                    .flatMap(text -> secureEndpoint(source, text))
                    .ifPresent(url -> groups.put(
                            new Group(source.origin(), group.getOrDefault("group", "default")),
                            new Endpoint(url, expires)));
        }
    }

    private static Optional<Url> secureEndpoint(Url source, String text) {
        return source.resolve(text)
                .filter(url -> url.isHttp()
                        && url.isPotentiallyTrustworthy()
                        && source.isPotentiallyTrustworthy()
                        && UnsafePorts.check(url).isEmpty());
    }

    private void deliver(String type, Url subject, String name, Map<String, ?> body) {
        Optional.ofNullable(documentEndpoints
                        .getOrDefault(subject.withoutFragment(), Map.of())
                        .get(name))
                .or(() -> Optional.ofNullable(groups.get(new Group(subject.origin(), name)))
                        .filter(endpoint -> endpoint.expires > now.getAsLong())
                        .map(Endpoint::url))
                .ifPresent(endpoint -> {
                    byte[] upload = ReportingJson.write(type, subject, body);
                    tracer.decision(
                            "ReportDelivery",
                            new EndpointNamed(type, subject, name, endpoint),
                            Data.of("upload", new String(upload, UTF_8)));
                    Headers headers = Headers.of(
                            "Content-Type",
                            MEDIA_TYPE,
                            "Origin",
                            subject.origin().toString());
                    // A failed upload is neither retried nor itself reported.
                    network.send(
                            new HttpRequest("POST", endpoint.withoutFragment(), headers, Optional.of(upload)),
                            result -> {});
                });
    }

    record EndpointNamed(String type, Url url, String name, Url endpoint) implements Reason {
        @Override
        public String why() {
            return "the %s report about %s goes to %s, which its site has named \"%s\""
                    .formatted(type, url, endpoint, name);
        }
    }
}
