package dev.cutaway.internal.browser.push;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.push.crypto.MessageCipher;
import dev.cutaway.internal.browser.push.crypto.P256;
import dev.cutaway.internal.browser.serviceworker.RegistrationHandle;
import dev.cutaway.internal.protocol.chance.Chance;
import dev.cutaway.internal.protocol.codecs.Base64Url;
import dev.cutaway.internal.protocol.codecs.JsonFields;
import dev.cutaway.internal.protocol.findings.Evidence;
import dev.cutaway.internal.protocol.serviceworker.PushMessaging;
import dev.cutaway.internal.protocol.serviceworker.PushSubscriptionInfo;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.web.url.Url;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes and keeps the subscriptions, and agrees on them with the push server. */
public final class PushService implements PushSocket.Owner {
    private static final Duration SUBSCRIBE_TIMEOUT = Duration.ofSeconds(10);

    /** A subscription that has no endpoint yet. */
    private record Request(
            RegistrationHandle registration,
            PushMessaging.Options options,
            Chance chance,
            CompletableFuture<Optional<PushRecord>> outcome) {}

    private final Environment environment;
    private final Function<Url, Chance> chances;
    private final PushDelivery delivery;
    private final PushSocket socket;
    private final Map<String, PushRecord> records = new LinkedHashMap<>();
    private final Map<String, Request> requests = new LinkedHashMap<>();
    private final List<String> toUnregister = new ArrayList<>();
    private final Set<String> usedChannels = new HashSet<>();
    private String browserId = "";

    /** @param chances gives a new one at each call for a scope */
    public PushService(
            Environment environment, NetworkContext network, Function<Url, Chance> chances, PushDelivery delivery) {
        this.environment = environment;
        this.chances = chances;
        this.delivery = delivery;
        socket = new PushSocket(environment, network, this);
    }

    public List<PushRecord> snapshot() {
        return List.copyOf(records.values());
    }

    /** Needs the network service. */
    public void restore(PushRecord saved) {
        browserId = saved.browserId();
        usedChannels.add(saved.channel());
        keep(saved);
        socket.open("the profile has a subscription");
    }

    /** A subscription ends with its registration. */
    public void didUnregister(RegistrationHandle registration) {
        recordOf(registration).ifPresent(this::remove);
    }

    Optional<PushRecord> recordOf(RegistrationHandle registration) {
        return records.values().stream()
                .filter(record -> record.isOf(registration))
                .findFirst();
    }

    /** The registration's subscription, which is made with these options if there is none. Empty if the server gives no endpoint. */
    CompletableFuture<Optional<PushRecord>> obtain(RegistrationHandle registration, PushMessaging.Options options) {
        Optional<PushRecord> existing = recordOf(registration);
        if (existing.isPresent()) {
            return completedFuture(existing);
        }
        return requests.values().stream()
                .filter(request -> request.registration.equals(registration))
                .findFirst()
                .orElseGet(() -> request(registration, options))
                .outcome;
    }

    void remove(PushRecord record) {
        records.remove(record.channel());
        environment.tracer().decision("Push", new PushReason.Ended(record.scope()));
        unregister(record.channel());
    }

    private Request request(RegistrationHandle registration, PushMessaging.Options options) {
        // A run with the same seed draws what the profile's first run drew.
        Chance chance = Stream.generate(() -> chances.apply(registration.scope()))
                .filter(drawn -> !usedChannels.contains(channelOf(drawn)))
                .findFirst()
                .orElseThrow();
        String channel = channelOf(chance);
        Request request = new Request(registration, options, chance, new CompletableFuture<>());
        usedChannels.add(channel);
        requests.put(channel, request);
        environment.sequence().postDelayed(SUBSCRIBE_TIMEOUT, () -> conclude(channel, Optional.empty()));
        if (socket.isReady()) {
            register(channel, request);
        } else {
            socket.open(registration.scope() + " asks for a subscription");
        }
        return request;
    }

    private static String channelOf(Chance chance) {
        return UUID.nameUUIDFromBytes(chance.derive("channel").bits()).toString();
    }

    private void register(String channel, Request request) {
        socket.send(request.options
                .serverKey()
                .map(key ->
                        JsonFields.of("messageType", "register", "channelID", channel, "key", Base64Url.encode(key)))
                .orElseGet(() -> JsonFields.of("messageType", "register", "channelID", channel)));
    }

    private void unregister(String channel) {
        if (socket.isReady()) {
            socket.send(JsonFields.of("messageType", "unregister", "channelID", channel));
        } else {
            toUnregister.add(channel);
        }
    }

    private void conclude(String channel, Optional<Url> endpoint) {
        Request request = requests.remove(channel);
        if (request == null) {
            return;
        }
        Optional<PushRecord> made = endpoint.filter(unused -> request.registration.isRegistered())
                .map(url -> {
                    P256.Pair keys = P256.generate(request.chance.derive("keys"));
                    byte[] authSecret =
                            Arrays.copyOf(request.chance.derive("auth").bits(), MessageCipher.SECRET_BYTES);
                    return new PushRecord(
                            request.registration.key(),
                            request.registration.scope(),
                            browserId,
                            channel,
                            new PushSubscriptionInfo(url, request.options, keys.publicKey(), authSecret),
                            keys.privateKey());
                });
        if (made.isPresent()) {
            keep(made.get());
            environment
                    .tracer()
                    .decision("Push", new PushReason.Subscribed(made.get().scope()));
        } else {
            unregister(channel);
        }
        request.outcome.complete(made);
    }

    private void keep(PushRecord record) {
        records.put(record.channel(), record);
        record.secrets()
                .forEach(secret ->
                        Evidence.STORED.tell(environment.tracer(), Data.of("name", "secret", "value", secret)));
    }

    @Override
    public String browserId() {
        return browserId;
    }

    @Override
    public boolean needsSocket() {
        return !records.isEmpty() || !requests.isEmpty() || !toUnregister.isEmpty();
    }

    /** Another name means that the server has forgotten this browser, and so all its endpoints. */
    @Override
    public void didGreet(String name) {
        if (!name.equals(browserId)) {
            browserId = name;
            List<PushRecord> lost = snapshot();
            records.clear();
            lost.forEach(delivery::tellOfLoss);
        }
        toUnregister.forEach(this::unregister);
        toUnregister.clear();
        requests.forEach(this::register);
    }

    @Override
    public void didReceive(JsonFields message) {
        String channel = message.string("channelID").orElse("");
        switch (message.string("messageType").orElse("")) {
            case "register" ->
                conclude(
                        channel,
                        message.string("pushEndpoint").flatMap(Url::parse).filter(url -> url.hasScheme("https")));
            case "notification" -> {
                Optional.ofNullable(records.get(channel)).ifPresent(record -> delivery.deliver(record, message));
                Map<?, ?> update = JsonFields.of(
                                "channelID",
                                channel,
                                "version",
                                message.string("version").orElse(""))
                        .members();
                socket.send(JsonFields.of("messageType", "ack", "updates", List.of(update)));
            }
            default -> {}
        }
    }
}
