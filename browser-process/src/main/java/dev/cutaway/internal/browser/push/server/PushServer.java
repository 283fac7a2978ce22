package dev.cutaway.internal.browser.push.server;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.chance.Chance;
import dev.cutaway.internal.protocol.codecs.Base64Url;
import dev.cutaway.internal.protocol.codecs.JsonFields;
import dev.cutaway.internal.protocol.network.PushServerSocket;
import dev.cutaway.internal.protocol.network.SocketMessage;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Remote;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands out endpoints to one browser, and keeps each message until the browser has acknowledged it. It speaks the protocol of
 * Mozilla's Autopush: https://mozilla-push-service.readthedocs.io/en/latest/design/
 */
public final class PushServer {
    static final int MOST_BYTES = 4096;
    static final int MOST_WAITING = 100;

    private record Channel(String id, Url endpoint, Optional<byte[]> serverKey) {}

    private record Waiting(String version, Channel channel, PushMessage message, Duration since) {}

    private final Environment environment;
    private final Supplier<Chance> chance;
    private final Map<Url, Channel> channels = new HashMap<>();
    private final Set<Url> ended = new HashSet<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private String browserId = "";
    private int versions;

    /** Only once the browser has said hello. */
    private @Nullable Remote<PushServerSocket> browser;

    public PushServer(Environment environment, Supplier<Chance> chance) {
        this.environment = environment;
        this.chance = chance;
    }

    /** A real server would know the subscriptions of an earlier run. */
    public void remember(String browserId, String channel, Url endpoint, Optional<byte[]> serverKey) {
        this.browserId = browserId;
        channels.put(endpoint, new Channel(channel, endpoint, serverKey));
    }

    public void connect(PendingReceiver<PushServerSocket> incoming, PendingRemote<PushServerSocket> outgoing) {
        Remote<PushServerSocket> socket = outgoing.bind(environment.sequence());
        incoming.bind(
                        environment.sequence(),
                        message -> receive(
                                socket, JsonFields.parse(message.bytes()).orElse(JsonFields.EMPTY)))
                .onDisconnect(reason -> {
                    socket.close();
                    if (socket.equals(browser)) {
                        browser = null;
                    }
                });
    }

    /** Takes a message whose sender has been checked. */
    public Optional<ServerReason.Refused> accept(Url endpoint, PushMessage message) {
        dropExpired();
        Optional<ServerReason.Refused> refusal = refusalOf(endpoint, message);
        refusal.ifPresentOrElse(this::explain, () -> keep(Objects.requireNonNull(channels.get(endpoint)), message));
        return refusal;
    }

    Optional<byte[]> serverKeyOf(Url endpoint) {
        return Optional.ofNullable(channels.get(endpoint)).flatMap(Channel::serverKey);
    }

    void explain(ServerReason reason) {
        environment.tracer().decision("PushServer", reason);
    }

    private Optional<ServerReason.Refused> refusalOf(Url endpoint, PushMessage message) {
        if (!channels.containsKey(endpoint)) {
            return Optional.of(new ServerReason.Refused(
                    ended.contains(endpoint) ? 410 : 404,
                    "its endpoint has no subscription",
                    "Forget the endpoint, and have the page subscribe again."));
        }
        if (message.body().length > MOST_BYTES) {
            return Optional.of(new ServerReason.Refused(
                    413,
                    "it has %d bytes once encrypted, and %d are allowed".formatted(message.body().length, MOST_BYTES),
                    "Send at most 3993 bytes of data, and let the service worker fetch the rest."));
        }
        return waiting.size() < MOST_WAITING
                ? Optional.empty()
                : Optional.of(new ServerReason.Refused(
                        429,
                        "%d messages are waiting for the browser already".formatted(MOST_WAITING),
                        "Give messages a Topic, so that each replaces the last."));
    }

    private void keep(Channel channel, PushMessage message) {
        if (browser == null && message.timeToLive().isZero()) {
            explain(new ServerReason.Expired(0));
            return;
        }
        boolean replaces = message.topic().isPresent()
                && waiting.removeIf(old ->
                        old.channel.id.equals(channel.id) && old.message.topic().equals(message.topic()));
        Waiting kept = new Waiting(Integer.toString(++versions), channel, message, environment.now());
        waiting.add(kept);
        if (browser == null) {
            explain(new ServerReason.Stored(message.timeToLive().toSeconds(), replaces));
        } else {
            forward(browser, kept);
        }
    }

    private void dropExpired() {
        for (Waiting each : List.copyOf(waiting)) {
            if (browser == null && each.since.plus(each.message.timeToLive()).compareTo(environment.now()) < 0) {
                waiting.remove(each);
                explain(new ServerReason.Expired(each.message.timeToLive().toSeconds()));
            }
        }
    }

    private void forward(Remote<PushServerSocket> socket, Waiting kept) {
        explain(new ServerReason.Forwarded(kept.message.body().length));
        send(
                socket,
                JsonFields.of(
                        "messageType",
                        "notification",
                        "channelID",
                        kept.channel.id,
                        "version",
                        kept.version,
                        "headers",
                        Map.of("encoding", kept.message.coding()),
                        "data",
                        Base64Url.encode(kept.message.body())));
    }

    private void receive(Remote<PushServerSocket> socket, JsonFields message) {
        String channel = message.string("channelID").orElse("");
        switch (message.string("messageType").orElse("ping")) {
            case "hello" -> greet(socket);
            case "register" -> register(socket, channel, message.string("key").flatMap(Base64Url::decode));
            case "unregister" -> unregister(channel);
            case "ack" ->
                message.objects("updates")
                        .forEach(update -> waiting.removeIf(
                                kept -> update.string("version").equals(Optional.of(kept.version))));
            default -> send(socket, JsonFields.EMPTY);
        }
    }

    private void greet(Remote<PushServerSocket> socket) {
        if (browserId.isEmpty()) {
            browserId = Base64Url.encode(Arrays.copyOf(chance.get().bits(), 16));
        }
        send(socket, JsonFields.of("messageType", "hello", "status", 200, "uaid", browserId));
        dropExpired();
        browser = socket;
        waiting.forEach(kept -> forward(socket, kept));
    }

    private void register(Remote<PushServerSocket> socket, String channel, Optional<byte[]> serverKey) {
        Url endpoint = Url.of("https://%s/%s"
                .formatted(
                        PushServerSocket.HOST,
                        Base64Url.encode(chance.get().derive(channel).bits())));
        channels.put(endpoint, new Channel(channel, endpoint, serverKey));
        send(
                socket,
                JsonFields.of(
                        "messageType",
                        "register",
                        "channelID",
                        channel,
                        "status",
                        200,
                        "pushEndpoint",
                        endpoint.href()));
    }

    private void unregister(String channel) {
        channels.values().stream().filter(each -> each.id.equals(channel)).forEach(each -> ended.add(each.endpoint));
        channels.values().removeIf(each -> each.id.equals(channel));
        waiting.removeIf(kept -> kept.channel.id.equals(channel));
    }

    private static void send(Remote<PushServerSocket> socket, JsonFields message) {
        socket.get().send(new SocketMessage(true, message.serialized()));
    }
}
