package dev.cutaway.internal.browser.push;

import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.codecs.JsonFields;
import dev.cutaway.internal.protocol.network.FetchClient;
import dev.cutaway.internal.protocol.network.PushServerSocket;
import dev.cutaway.internal.protocol.network.SocketClose;
import dev.cutaway.internal.protocol.network.SocketMessage;
import dev.cutaway.internal.protocol.network.URLLoaderFactory;
import dev.cutaway.internal.protocol.network.WebSocket;
import dev.cutaway.internal.protocol.network.WebSocketClient;
import dev.cutaway.internal.protocol.network.WebSocketClientIpc;
import dev.cutaway.internal.protocol.network.WebSocketIpc;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.Timer;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The browser's one WebSocket to the push server, with the four states and the timeouts that Firefox gives it. */
final class PushSocket {
    private static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration FIRST_RETRY = Duration.ofSeconds(5);
    private static final Duration PING_INTERVAL = Duration.ofMinutes(30);

    enum State {
        SHUT_DOWN,
        WAITING_FOR_START,
        WAITING_FOR_HELLO,
        READY
    }

    /** Whom the socket serves. */
    interface Owner {
        /** The name that the server has given this browser, or the empty string. */
        String browserId();

        /** Whether a lost socket is worth another try. */
        boolean needsSocket();

        void didGreet(String browserId);

        void didReceive(JsonFields message);
    }

    private final Environment environment;
    private final NetworkContext network;
    private final Owner owner;
    private State state = State.SHUT_DOWN;
    private @Nullable Connection connection;

    /** Each state waits for one thing at a time: an answer, the next ping, or the next try. */
    private @Nullable Timer timer;

    private Duration nextRetry = FIRST_RETRY;

    PushSocket(Environment environment, NetworkContext network, Owner owner) {
        this.environment = environment;
        this.network = network;
        this.owner = owner;
    }

    boolean isReady() {
        return state == State.READY;
    }

    /** Does nothing unless it is shut down. */
    void open(String cause) {
        if (state == State.SHUT_DOWN) {
            enter(State.WAITING_FOR_START, cause);
            connection = new Connection();
            after(ANSWER_TIMEOUT, () -> shutDown("it did not open in time"));
        }
    }

    /** Only while it is ready. */
    void send(JsonFields message) {
        Objects.requireNonNull(connection).socket.get().sendMessage(new SocketMessage(true, message.serialized()));
    }

    private void shutDown(String cause) {
        Objects.requireNonNull(connection).close();
        connection = null;
        enter(State.SHUT_DOWN, "%s; the next try is in %d s".formatted(cause, nextRetry.toSeconds()));
        after(nextRetry, () -> {
            if (owner.needsSocket()) {
                open("the pause after its loss is over");
            }
        });
        nextRetry = Collections.min(List.of(nextRetry.multipliedBy(2), PING_INTERVAL));
    }

    private void didStart() {
        enter(State.WAITING_FOR_HELLO, "the handshake is done, and the browser says hello");
        send(JsonFields.of("messageType", "hello", "use_webpush", true, "uaid", owner.browserId()));
        after(ANSWER_TIMEOUT, () -> shutDown("the server did not say hello"));
    }

    private void didReceive(JsonFields message) {
        if (state == State.READY) {
            pingLater();
            owner.didReceive(message);
            return;
        }
        String browserId = message.string("uaid").orElse("");
        if (!message.string("messageType").equals(Optional.of("hello")) || !browserId.matches("[\\w-]{1,128}")) {
            shutDown("the server's hello is not valid");
            return;
        }
        enter(State.READY, "the server has said hello");
        nextRetry = FIRST_RETRY;
        pingLater();
        owner.didGreet(browserId);
    }

    private void pingLater() {
        after(PING_INTERVAL, () -> {
            send(JsonFields.EMPTY);
            after(ANSWER_TIMEOUT, () -> shutDown("the server did not answer a ping"));
        });
    }

    private void after(Duration delay, Runnable task) {
        if (timer != null) {
            timer.cancel();
        }
        timer = environment.sequence().postDelayed(delay, task);
    }

    private void enter(State next, String cause) {
        state = next;
        environment.tracer().decision("PushSocket", new Enters(next, cause));
    }

    record Enters(State state, String cause) implements Reason {
        @Override
        public String why() {
            return "the push socket is %s: %s"
                    .formatted(Ascii.lower(state.name()).replace('_', ' '), cause);
        }
    }

    private final class Connection implements WebSocketClient {
        private final Remote<URLLoaderFactory> factory;
        private final Remote<WebSocket> socket;
        private final Receiver<WebSocketClient> receiver;

        Connection() {
            Sequence sequence = environment.sequence();
            FetchClient browser = new FetchClient(
                    environment.tracer().process(),
                    Origin.of("https://" + PushServerSocket.HOST),
                    List.of(),
                    EmbedderPolicy.UNSAFE_NONE,
                    UserContext.ORDINARY);
            Pipe<WebSocket> socketPipe = Pipe.create(WebSocketIpc.TYPE);
            Pipe<WebSocketClient> clientPipe = Pipe.create(WebSocketClientIpc.TYPE);
            factory = network.createLoaderFactory(browser).bind(sequence);
            factory.get()
                    .createWebSocket(
                            Url.of("wss://" + PushServerSocket.HOST),
                            List.of("push-notification"),
                            socketPipe.receiver(),
                            clientPipe.remote());
            socket = socketPipe.remote().bind(sequence);
            receiver = clientPipe.receiver().bind(sequence, this);
            receiver.onDisconnect(reason -> shutDown("the network service has gone"));
        }

        void close() {
            if (state != State.WAITING_FOR_START) {
                socket.get().startClosingHandshake(SocketClose.NO_STATUS);
            }
            receiver.close();
            socket.close();
            factory.close();
        }

        @Override
        public void onOpen(String protocol) {
            didStart();
        }

        @Override
        public void onMessage(SocketMessage message) {
            socket.get().didConsume(message.cost());
            didReceive(JsonFields.parse(message.bytes()).orElse(JsonFields.EMPTY));
        }

        @Override
        public void onSent() {
            // Its messages are too small to fill a buffer.
        }

        @Override
        public void onClosingHandshake() {
            shutDown("the server has closed it");
        }

        @Override
        public void onClose(boolean clean, SocketClose close) {
            shutDown("its connection is lost");
        }

        @Override
        public void onFailure() {
            shutDown("its connection has failed");
        }
    }
}
