package dev.cutaway.internal.network.reporting;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.network.cookies.CookieContext;
import dev.cutaway.internal.network.cookies.CookieJar;
import dev.cutaway.internal.network.transport.HttpFailure;
import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResponse;
import dev.cutaway.internal.network.transport.HttpResult;
import dev.cutaway.internal.network.transport.Latency;
import dev.cutaway.internal.network.transport.Transport;
import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.simulation.ProcessContext;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Uploads reports in batches, and tries again elsewhere or later if that fails. The numbers are Chromium's. */
final class DeliveryAgent {
    /** Chromium's under {@code --short-reporting-delay}. Its usual minute would put a report into a later step. */
    private static final Duration INTERVAL = Duration.ofMillis(100);

    private static final Duration FIRST_REST = Duration.ofMinutes(1);
    private static final Duration MAX_AGE = Duration.ofMinutes(15);
    private static final int MAX_ATTEMPTS = 5;
    private static final int MAX_REPORTS = 100;

    /** An endpoint that has failed so often in a row is left alone until then. */
    private record Rest(int failures, long until) {}

    /** Two documents' reports never share an upload, and two origins' never do. */
    private record Batch(Origin origin, Optional<Url> document, Url endpoint) {}

    private final List<QueuedReport> queue = new ArrayList<>();
    private final Map<Url, Rest> rests = new HashMap<>();
    private final EndpointGroups groups;
    private final Transport network;
    private final CookieJar cookies;
    private final ProcessContext process;
    private final LongSupplier now;
    private boolean betweenRounds;
    private boolean roundWanted;
    private @Nullable Timer wakeUp;

    DeliveryAgent(
            EndpointGroups groups, Transport network, CookieJar cookies, ProcessContext process, LongSupplier now) {
        this.groups = groups;
        this.network = network;
        this.cookies = cookies;
        this.process = process;
        this.now = now;
    }

    void queue(String type, Url subject, String group, Map<String, ?> body) {
        QueuedReport report =
                new QueuedReport(type, subject, group, body, now.getAsLong(), groups.ofDocument(subject, group));
        if (endpointsOf(report).isEmpty()) {
            // Every page has reports for the default group, and few have asked for them.
            if (!group.equals("default")) {
                drop(
                        report,
                        "its site has named no secure endpoint \"%s\"".formatted(group),
                        "Name it in a Reporting-Endpoints header of the document, over HTTPS.");
            }
            return;
        }
        queue.add(report);
        if (queue.size() > MAX_REPORTS) {
            drop(
                    queue.stream().filter(each -> !each.uploading).findFirst().orElseThrow(),
                    "it is the oldest of more than %d that wait".formatted(MAX_REPORTS),
                    "Cause fewer reports at a time.");
        }
        askForRound();
    }

    private void askForRound() {
        if (!betweenRounds) {
            sendRound();
        } else if (!roundWanted) {
            roundWanted = true;
            new Latency(process).after(INTERVAL, () -> {
                roundWanted = false;
                sendRound();
            });
        }
    }

    private void sendRound() {
        Map<List<Endpoint>, Optional<Endpoint>> chosen = new HashMap<>();
        Map<Batch, List<QueuedReport>> batches = new LinkedHashMap<>();
        for (QueuedReport report :
                queue.stream().filter(each -> !each.uploading).toList()) {
            List<Endpoint> endpoints = endpointsOf(report);
            if (endpoints.isEmpty()) {
                drop(
                        report,
                        "the group \"%s\" has no endpoint any more".formatted(report.group),
                        "Give the group a longer max_age, and an endpoint that does not answer 410.");
            } else if (now.getAsLong() - report.queued >= MAX_AGE.toMillis()) {
                drop(
                        report,
                        "no endpoint has taken it in %d minutes".formatted(MAX_AGE.toMinutes()),
                        DeliveryReason.ANSWER_OK);
            } else {
                chosen.computeIfAbsent(endpoints, this::choose)
                        .map(endpoint -> new Batch(
                                report.subject.origin(),
                                report.documentEndpoint.map(unused -> report.subject.withoutFragment()),
                                endpoint.url()))
                        .ifPresent(batch -> batches.computeIfAbsent(batch, unused -> new ArrayList<>())
                                .add(report));
            }
        }
        batches.forEach(this::upload);
        if (!batches.isEmpty()) {
            betweenRounds = true;
            process.mainSequence().postDelayed(INTERVAL, () -> betweenRounds = roundWanted);
        } else {
            betweenRounds = false;
        }
        wakeWhenAnEndpointHasRested();
    }

    private Optional<Endpoint> choose(List<Endpoint> endpoints) {
        return Endpoint.choose(
                endpoints.stream()
                        .filter(each -> restOf(each.url()).until <= now.getAsLong())
                        .toList(),
                process.random());
    }

    private void wakeWhenAnEndpointHasRested() {
        if (wakeUp != null) {
            wakeUp.cancel();
        }
        queue.stream()
                .filter(report -> !report.uploading)
                .flatMap(report -> endpointsOf(report).stream()
                        .map(endpoint -> Math.min(restOf(endpoint.url()).until, report.queued + MAX_AGE.toMillis())))
                .min(Long::compare)
                .ifPresent(due -> wakeUp = process.mainSequence()
                        .postDelayed(Duration.ofMillis(due - now.getAsLong()), this::askForRound));
    }

    private void upload(Batch batch, List<QueuedReport> reports) {
        reports.forEach(report -> report.uploading = true);
        byte[] body = ReportingJson.write(reports, now.getAsLong());
        QueuedReport first = reports.get(0);
        process.tracer()
                .decision(
                        "ReportDelivery",
                        new DeliveryReason.EndpointChosen(
                                first.toString(),
                                reports.size() - 1,
                                first.group,
                                batch.endpoint,
                                endpointsOf(first),
                                !batch.origin.isSameOrigin(batch.endpoint)),
                        Data.of("upload", new String(body, UTF_8)));
        Headers headers = Headers.of("Content-Type", ReportingService.MEDIA_TYPE, "Origin", batch.origin.toString());
        // As in Chromium, only a document's endpoint of its own origin gets cookies.
        List<Cookie> sent = first.documentEndpoint
                .filter(own -> batch.origin.isSameOrigin(own.url()))
                .map(own -> cookies.read(CookieContext.forReport(own.url(), own.frames())))
                .orElse(List.of());
        // It goes past the stack, so an upload is never itself reported.
        network.send(
                new HttpRequest(
                        "POST",
                        batch.endpoint,
                        sent.isEmpty() ? headers : headers.with("Cookie", Cookie.serialize(sent)),
                        Optional.of(body)),
                result -> didUpload(batch.endpoint, reports, result));
    }

    private void didUpload(Url endpoint, List<QueuedReport> reports, HttpResult result) {
        int status = result instanceof HttpResponse response ? response.status() : 0;
        if (status >= 200 && status < 300) {
            queue.removeAll(reports);
            rests.remove(endpoint);
            return;
        }
        if (status == 410) {
            groups.remove(endpoint);
            queue.forEach(report -> report.documentEndpoint =
                    report.documentEndpoint.filter(own -> !own.url().equals(endpoint)));
            process.tracer().decision("ReportEndpoint", new DeliveryReason.Gone(endpoint));
        } else {
            int failures = restOf(endpoint).failures + 1;
            Duration rest = FIRST_REST.multipliedBy(1L << Math.min(failures - 1, 20));
            rests.put(endpoint, new Rest(failures, now.getAsLong() + rest.toMillis()));
            String outcome =
                    result instanceof HttpFailure failure ? failure.error().name() : "status " + status;
            process.tracer().decision("ReportEndpoint", new DeliveryReason.Resting(endpoint, outcome, rest));
        }
        for (QueuedReport report : reports) {
            report.uploading = false;
            if (++report.attempts >= MAX_ATTEMPTS) {
                drop(report, "%d uploads of it have failed".formatted(MAX_ATTEMPTS), DeliveryReason.ANSWER_OK);
            }
        }
        askForRound();
    }

    private List<Endpoint> endpointsOf(QueuedReport report) {
        return report.documentEndpoint
                .map(own -> List.of(new Endpoint(own.url())))
                .orElseGet(() -> groups.ofOrigin(report.subject.origin(), report.group));
    }

    private Rest restOf(Url endpoint) {
        return rests.getOrDefault(endpoint, new Rest(0, 0));
    }

    private void drop(QueuedReport report, String cause, String fix) {
        queue.remove(report);
        process.tracer().decision("ReportDropped", new DeliveryReason.Lost(report.toString(), cause, fix));
    }
}
