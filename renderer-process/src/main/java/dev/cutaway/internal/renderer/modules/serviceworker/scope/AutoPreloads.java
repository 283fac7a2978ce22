package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.FetchOutcome;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorker;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Sequence;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * Navigations that the browser has sent to the network already, because this worker was not running. If the worker passes
 * one on, it gets that answer and no second request is made: https://github.com/WICG/service-worker-auto-preload
 */
final class AutoPreloads {
    private final Sequence sequence;
    private final Map<Url, CompletableFuture<Optional<BufferedResponse>>> unclaimed = new HashMap<>();

    AutoPreloads(Sequence sequence) {
        this.sequence = sequence;
    }

    void add(Url url, ServiceWorker.Preload ends) {
        unclaimed.put(url, PreloadedResponse.read(sequence, ends));
    }

    boolean has(ResourceRequest request) {
        return request.isNavigation() && unclaimed.containsKey(request.url());
    }

    void forget(Url url) {
        unclaimed.keySet().remove(url);
    }

    void intercept(ResourceRequest request, Consumer<FetchOutcome> done) {
        CompletableFuture<Optional<BufferedResponse>> answer = has(request) ? unclaimed.remove(request.url()) : null;
        sequence.whenDone(
                Objects.requireNonNullElse(
                        answer, CompletableFuture.completedFuture(Optional.<BufferedResponse>empty())),
                response -> done.accept(
                        response.<FetchOutcome>map(FetchOutcome.Responded::new).orElseGet(FetchOutcome.Fallback::new)));
    }
}
