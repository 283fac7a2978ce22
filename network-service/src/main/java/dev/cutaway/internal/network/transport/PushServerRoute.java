package dev.cutaway.internal.network.transport;

import dev.cutaway.internal.protocol.network.NetworkObserver;
import dev.cutaway.internal.protocol.network.PushServerSocket;
import dev.cutaway.internal.protocol.network.PushServerSocketIpc;
import dev.cutaway.internal.protocol.network.SocketClose;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** The way to the simulated push server. Like any server it outlives the network service, so the browser's JVM plays it. */
public record PushServerRoute(NetworkObserver host, Latency latency) implements Transport {
    public static boolean leadsThere(Url url) {
        return url.hasScheme("https") && url.hostAndPort().equals(PushServerSocket.HOST);
    }

    @Override
    public void send(HttpRequest request, Consumer<HttpResult> done) {
        // A page's socket names the page's origin, and is answered as any other request is.
        if (!request.opensSocket()
                || !request.headers()
                        .all("Origin")
                        .equals(List.of(request.url().origin().toString()))) {
            new CodeHosts(host, latency).send(request, done);
            return;
        }
        latency.after(
                Latency.ROUND_TRIP,
                () -> done.accept(HttpResponse.of(
                                HttpResponse.SWITCHING_PROTOCOLS,
                                Headers.of("Sec-WebSocket-Protocol", "push-notification"),
                                Body.EMPTY)
                        .continuedBy(new Connection(request.url(), host, latency).feed)));
    }

    private static final class Connection implements Feed.Source {
        private final Latency latency;
        private final Feed feed;
        private final Remote<PushServerSocket> server;
        private final Receiver<PushServerSocket> fromServer;
        private final Deque<Piece> due = new ArrayDeque<>();

        Connection(Url url, NetworkObserver host, Latency latency) {
            this.latency = latency;
            feed = new Feed(url, this);
            Sequence sequence = latency.process().mainSequence();
            Pipe<PushServerSocket> up = Pipe.create(PushServerSocketIpc.TYPE);
            Pipe<PushServerSocket> down = Pipe.create(PushServerSocketIpc.TYPE);
            host.connectToPushServer(up.receiver(), down.remote());
            server = up.remote().bind(sequence);
            fromServer = down.receiver().bind(sequence, message -> arrive(Piece.of(message)));
            fromServer.onDisconnect(reason -> arrive(Piece.of(SocketClose.GOING_AWAY)));
        }

        private void arrive(Piece piece) {
            latency.after(Latency.ROUND_TRIP, () -> {
                due.add(piece);
                flush();
            });
        }

        private void flush() {
            while (feed.isWanted() && !due.isEmpty()) {
                feed.add(due.remove());
            }
        }

        @Override
        public void send(Piece piece, Runnable written) {
            latency.process().mainSequence().post(written);
            if (piece.kind() == Piece.Kind.CLOSE) {
                arrive(piece);
            } else {
                server.get().send(piece.asMessage());
            }
        }

        @Override
        public void didChangeDemand() {
            latency.process().mainSequence().post(this::flush);
        }

        @Override
        public void close() {
            server.close();
            fromServer.close();
        }
    }
}
