package dev.cutaway.internal.recorder.proxy;

import dev.cutaway.formats.Request;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.formats.answers.AnswerRules;
import dev.cutaway.internal.formats.signing.SignedWeb;
import dev.cutaway.internal.web.http.AnswerPicker;
import dev.cutaway.internal.web.http.AnswerRule;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** What the proxy answers, and what it has been asked. */
public final class ScriptedWeb {
    /** These speak of one connection, and the proxy stands between two. */
    private static final Set<String> FRAMING = Set.of(
            "host",
            "connection",
            "proxy-connection",
            "keep-alive",
            "content-length",
            "transfer-encoding",
            "accept-encoding",
            "content-encoding");

    private final List<Resource> answers = new ArrayList<>();
    private final AnswerPicker picker;
    private final Set<String> hosts = new HashSet<>();
    private final Set<Origin> mapped = new HashSet<>();
    private final SignedWeb signed;
    private final Upstream upstream;
    private final Queue<Request> requests = new ConcurrentLinkedQueue<>();
    private final AtomicInteger inFlight = new AtomicInteger();
    private final AtomicInteger answered = new AtomicInteger();

    public ScriptedWeb(Scenario scenario, Upstream upstream) {
        this.upstream = upstream;
        scenario.servers().keySet().forEach(origin -> mapped.add(Origin.of(origin)));
        scenario.folders().keySet().forEach(origin -> mapped.add(Origin.of(origin)));
        List<AnswerRule> rules = new ArrayList<>();
        signed = SignedWeb.of(scenario.web(), Instant.now());
        for (Resource resource : signed.resources()) {
            answers.addAll(resource.answers());
            rules.addAll(AnswerRules.of(resource));
            hosts.add(Url.of(resource.url()).host());
        }
        picker = new AnswerPicker(rules, List.of());
    }

    /** Of the key that has signed the exchanges, if there are any. */
    Optional<String> signingKeyHash() {
        return signed.keyHash();
    }

    /** The requests since the last call. */
    public List<Request> takeRequests() {
        return Stream.generate(requests::poll).takeWhile(Objects::nonNull).toList();
    }

    public boolean isAnswering() {
        return inFlight.get() > 0;
    }

    /** Grows with every answer. */
    public int activity() {
        return answered.get();
    }

    boolean resolves(Url url) {
        return hosts.contains(url.host()) || mapped.contains(url.origin());
    }

    /** Notes a request, which is in flight until {@link #finish}, and finds its answer. */
    CompletableFuture<Upstream.Answer> begin(Request request, List<Map.Entry<String, String>> headers, byte[] body) {
        inFlight.incrementAndGet();
        requests.add(request);
        Url url = Url.of(request.url());
        if (picker.answersAt(url).isEmpty() && mapped.contains(url.origin())) {
            return upstream.ask(request.method(), request.url(), withoutFraming(headers), body)
                    .thenApply(answer ->
                            new Upstream.Answer(answer.status(), withoutFraming(answer.headers()), answer.body()));
        }
        Headers sent = new Headers(headers.stream()
                .map(line -> new Header(line.getKey(), line.getValue()))
                .toList());
        Resource page = picker.take(request.method(), url, sent)
                .map(answers::get)
                .orElseGet(() -> Resource.of(request.url(), "Not found").withStatus(404));
        return CompletableFuture.supplyAsync(
                () -> new Upstream.Answer(page.status(), page.headers(), page.body()),
                CompletableFuture.delayedExecutor(page.delay().toMillis(), TimeUnit.MILLISECONDS, Runnable::run));
    }

    private static List<Map.Entry<String, String>> withoutFraming(List<Map.Entry<String, String>> headers) {
        return headers.stream()
                .filter(header -> !FRAMING.contains(header.getKey().toLowerCase(Locale.ROOT)))
                .toList();
    }

    void finish() {
        answered.incrementAndGet();
        inFlight.decrementAndGet();
    }
}
