package dev.cutaway.internal.network.reporting;

import dev.cutaway.internal.network.cookies.CookieJar;
import dev.cutaway.internal.network.isolation.FrameChain;
import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResponse;
import dev.cutaway.internal.network.transport.HttpResult;
import dev.cutaway.internal.network.transport.Transport;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.simulation.ProcessContext;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Remembers where sites want their reports, and has them uploaded: https://w3c.github.io/reporting/ */
public final class ReportingService {
    /** The media type of an upload. */
    public static final String MEDIA_TYPE = "application/reports+json";

    private final EndpointGroups groups;
    private final DeliveryAgent delivery;
    private final NetworkErrorLogging errorLogging;

    public ReportingService(Transport network, CookieJar cookies, LongSupplier now, ProcessContext process) {
        groups = new EndpointGroups(now);
        delivery = new DeliveryAgent(groups, network, cookies, process, now);
        errorLogging = new NetworkErrorLogging(now);
    }

    /** Reads {@code Reporting-Endpoints}, which holds for one document or worker. */
    public void learnDocumentEndpoints(Url document, FrameChain frames, Headers headers) {
        groups.learnOfDocument(document, frames, headers);
    }

    /** Reads {@code Report-To} and {@code NEL}, which hold for an origin, and reports the exchange if they ask for that. */
    public void observe(HttpRequest request, HttpResult result) {
        if (result instanceof HttpResponse response && request.url().isPotentiallyTrustworthy()) {
            response.headers().get("Report-To").ifPresent(header -> groups.learnOfOrigin(request.url(), header));
            response.headers()
                    .get("NEL")
                    .ifPresent(header -> errorLogging.learn(request.url().origin(), header));
        }
        errorLogging
                .describe(request, result)
                .ifPresent(log -> delivery.queue("network-error", request.url(), log.group(), log.body()));
    }

    public void queue(Report report) {
        Optional<String> ownEndpoint = Optional.of("crash-reporting")
                .filter(name -> report.type().equals("crash")
                        && groups.ofDocument(report.url(), name).isPresent());
        ownEndpoint
                .or(report::endpoint)
                .ifPresent(name -> delivery.queue(report.type(), report.url(), name, report.wholeBody()));
    }
}
