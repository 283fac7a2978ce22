package dev.cutaway.internal.media.cdm;

import dev.cutaway.internal.protocol.media.Cdm;
import dev.cutaway.internal.protocol.media.Decryptor;
import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.ReceiverSet;
import dev.cutaway.ipc.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The sessions of one {@code MediaKeys}, by the rules of <a href="https://www.w3.org/TR/encrypted-media/#clear-key">Clear Key</a>. */
final class ClearKeyCdm implements Cdm, Decryptor {
    record Licensed(String session, List<KeyId> keys) implements Reason {
        @Override
        public String why() {
            return "the licence gives session %s the keys %s; the page and the player are told only these ids"
                    .formatted(session, keys);
        }
    }

    private final Tracer tracer;
    private final ReceiverSet<Decryptor, Boolean> players;
    private final Map<String, Map<KeyId, byte[]>> sessions = new LinkedHashMap<>();
    private final Map<KeyId, CompletableFuture<KeyId>> awaited = new HashMap<>();
    private int lastSession;

    ClearKeyCdm(Sequence sequence, Tracer tracer) {
        this.tracer = tracer;
        this.players = new ReceiverSet<>(sequence);
    }

    void bind(PendingReceiver<Decryptor> player) {
        players.add(player, this, true);
    }

    void close() {
        players.close();
    }

    @Override
    public CompletableFuture<Answer> generateRequest(String initDataType, byte[] initData) {
        return answer(() -> {
            List<KeyId> wanted = ClearKeyMessages.keysIn(initDataType, initData);
            if (wanted.isEmpty()) {
                return new Refusal(false, "The initialization data names no key for Clear Key.");
            }
            String session = Integer.toString(++lastSession);
            sessions.put(session, new LinkedHashMap<>());
            return new Request(session, ClearKeyMessages.request(wanted));
        });
    }

    @Override
    public CompletableFuture<Answer> update(String session, byte[] licence) {
        return answer(() -> {
            Map<KeyId, byte[]> keys = sessions.get(session);
            if (keys == null) {
                return new Refusal(false, "The session is closed.");
            }
            keys.putAll(ClearKeyMessages.licence(licence));
            List<KeyId> usable = List.copyOf(keys.keySet());
            tracer.decision("Licence", new Licensed(session, usable));
            usable.forEach(key -> Optional.ofNullable(awaited.remove(key)).ifPresent(waiter -> waiter.complete(key)));
            return new Keys(usable);
        });
    }

    @Override
    public CompletableFuture<Answer> closeSession(String session) {
        sessions.remove(session);
        return CompletableFuture.completedFuture(new Keys(List.of()));
    }

    @Override
    public CompletableFuture<List<Sample>> decrypt(List<Sample> samples) {
        List<Sample> clear = new ArrayList<>();
        for (Sample sample : samples) {
            Optional<Sample> decrypted = sample.encryption().isEmpty()
                    ? Optional.of(sample)
                    : find(sample.encryption().get().key()).map(key -> Cenc.decrypt(sample, key));
            if (decrypted.isEmpty()) {
                break;
            }
            clear.add(decrypted.get());
        }
        return CompletableFuture.completedFuture(clear);
    }

    @Override
    public CompletableFuture<KeyId> awaitKey(KeyId key) {
        return find(key).isPresent()
                ? CompletableFuture.completedFuture(key)
                : awaited.computeIfAbsent(key, unused -> new CompletableFuture<>());
    }

    /** Of several sessions with this key, the newest counts. */
    private Optional<byte[]> find(KeyId key) {
        return sessions.values().stream()
                .map(keys -> keys.get(key))
                .filter(Objects::nonNull)
                .reduce((older, newer) -> newer);
    }

    private static CompletableFuture<Answer> answer(Supplier<Answer> work) {
        try {
            return CompletableFuture.completedFuture(work.get());
        } catch (IllegalArgumentException malformed) {
            return CompletableFuture.completedFuture(new Refusal(true, String.valueOf(malformed.getMessage())));
        }
    }
}
