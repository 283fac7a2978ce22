package dev.cutaway.internal.network.http;

import dev.cutaway.internal.network.transport.HttpFailure;
import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResult;
import dev.cutaway.internal.web.url.Origin;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Sends requests to real servers. */
public final class HttpClient implements AutoCloseable {
    private final EventLoopGroup loop = new MultiThreadIoEventLoopGroup(
            1, new DefaultThreadFactory("cutaway-http", true), NioIoHandler.newFactory());
    private final Map<Origin, ConnectionPool> pools = new HashMap<>();
    private final Connector connector;
    private final Duration timeout;

    /**
     * @param trusted certificates in PEM form, which are trusted besides the JDK's
     * @param timeout for connecting, and again for the whole response
     */
    public HttpClient(List<String> trusted, Duration timeout) {
        this.connector = new Connector(loop, trusted, timeout);
        this.timeout = timeout;
    }

    /** The result is never exceptional: a failure is an {@link HttpFailure}. */
    public CompletableFuture<HttpResult> send(HttpRequest request) {
        Exchange exchange = new Exchange(request, timeout);
        loop.execute(
                () -> pools.computeIfAbsent(request.url().origin(), server -> new ConnectionPool(server, connector))
                        .submit(exchange));
        return exchange.result();
    }

    @Override
    public void close() {
        connector.close();
        loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
    }
}
