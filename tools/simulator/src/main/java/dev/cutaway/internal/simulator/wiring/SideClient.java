package dev.cutaway.internal.simulator.wiring;

import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.network.gateway.SideGateway;
import dev.cutaway.internal.network.transport.HttpFailure;
import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResponse;
import dev.cutaway.internal.network.transport.HttpResult;
import dev.cutaway.internal.protocol.network.ByteRange;
import dev.cutaway.internal.protocol.network.NetworkConfig;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Url;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Asks a scenario's web from beside the simulation, in plain values. */
public final class SideClient implements AutoCloseable {
    public record Answer(int status, List<Map.Entry<String, String>> headers, byte[] body) {}

    private final SideGateway gateway;

    SideClient(NetworkConfig network) {
        this.gateway = new SideGateway(network);
    }

    public static SideClient open(Scenario scenario, RunSettings settings, Optional<RealWorld> world) {
        return new SideClient(NetworkConfigs.of(
                scenario,
                settings,
                world.flatMap(RealWorld::tape),
                StartDate.decide(scenario.date(), world.map(RealWorld::now), Optional.empty())
                        .date()));
    }

    /** Sends one request, and follows no redirect. The future fails with an {@link IOException} that says why. */
    public CompletableFuture<Answer> ask(
            String method, String url, List<Map.Entry<String, String>> headers, byte[] body) {
        Headers lines = new Headers(headers.stream()
                .map(line -> new Header(line.getKey(), line.getValue()))
                .toList());
        return gateway.send(new HttpRequest(
                        method, Url.of(url), lines, body.length == 0 ? Optional.empty() : Optional.of(body)))
                .thenCompose(SideClient::answerOf);
    }

    private static CompletableFuture<Answer> answerOf(HttpResult result) {
        if (!(result instanceof HttpResponse response)) {
            return CompletableFuture.failedFuture(new IOException(((HttpFailure) result).detail()));
        }
        try {
            return CompletableFuture.completedFuture(new Answer(
                    response.status(),
                    response.headers().entries().stream()
                            .map(header -> Map.entry(header.name(), header.value()))
                            .toList(),
                    response.body().read(new ByteRange(0, (int) response.body().length()))));
        } catch (IOException unreadable) {
            return CompletableFuture.failedFuture(unreadable);
        }
    }

    @Override
    public void close() {
        gateway.close();
    }
}
