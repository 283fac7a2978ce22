package dev.cutaway.internal.network.http;

import dev.cutaway.internal.web.url.Origin;
import io.netty.channel.Channel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The connections to one server. As in browsers, there are at most six, and they are kept alive. */
final class ConnectionPool {
    private static final int MAX_CONNECTIONS = 6;

    private final Origin server;
    private final Connector connector;
    private final Deque<Channel> idle = new ArrayDeque<>();
    private final Deque<Exchange> waiting = new ArrayDeque<>();
    private int busy;

    ConnectionPool(Origin server, Connector connector) {
        this.server = server;
        this.connector = connector;
    }

    void submit(Exchange exchange) {
        if (busy == MAX_CONNECTIONS) {
            waiting.add(exchange);
            return;
        }
        busy++;
        idle.removeIf(channel -> !channel.isActive());
        Channel kept = idle.pollLast();
        if (kept == null) {
            connectAndRun(exchange);
        } else {
            // The server may be closing an idle connection just now, so silence earns a second try on a new one.
            exchange.run(kept, () -> connectAndRun(exchange), () -> release(kept));
        }
    }

    private void connectAndRun(Exchange exchange) {
        connector.connect(server, channel -> exchange.run(channel, null, () -> release(channel)), cause -> {
            exchange.fail(cause);
            startNext();
        });
    }

    private void release(Channel channel) {
        idle.add(channel);
        startNext();
    }

    private void startNext() {
        busy--;
        Optional.ofNullable(waiting.poll()).ifPresent(this::submit);
    }
}
