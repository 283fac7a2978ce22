package dev.cutaway.internal.media.cdm;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.protocol.automation.Answer;
import dev.cutaway.internal.protocol.media.Cdm;
import dev.cutaway.internal.protocol.media.CdmHost;
import dev.cutaway.internal.protocol.media.Decryptor;
import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.protocol.media.KeyStatus;
import dev.cutaway.internal.protocol.media.KeySystem;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.ReceiverSet;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The sessions of one {@code MediaKeys}, by the rules of <a href="https://www.w3.org/TR/encrypted-media/#clear-key">Clear Key</a> and the terms of its keys. */
final class DecryptionModule implements Cdm, Decryptor, KeySession.Module {
    private static final int MOST_SESSIONS = 256;
    private static final int MOST_KEYS = 1024;

    private final Sequence sequence;
    private final Tracer tracer;
    private final KeySystem system;
    private final Remote<CdmHost> browser;
    private final ReceiverSet<Decryptor, Boolean> players;
    private final Map<String, KeySession> sessions = new LinkedHashMap<>();
    private final Map<KeyId, CompletableFuture<KeyId>> awaited = new HashMap<>();
    private CompletableFuture<KeyId> revocation = new CompletableFuture<>();
    private OptionalDouble display = OptionalDouble.empty();
    private boolean askedOfDisplay;
    private int lastSession;

    DecryptionModule(Sequence sequence, Tracer tracer, KeySystem system, Remote<CdmHost> browser) {
        this.sequence = sequence;
        this.tracer = tracer;
        this.system = system;
        this.browser = browser;
        this.players = new ReceiverSet<>(sequence);
    }

    void bind(PendingReceiver<Decryptor> player) {
        players.add(player, this, true);
    }

    /** Every key goes, and no request that is outstanding gets an answer. */
    void close() {
        players.close();
        browser.close();
        sessions.values().forEach(session -> session.close(false));
        sessions.clear();
    }

    @Override
    public CompletableFuture<Answer> generateRequest(String initDataType, byte[] initData) {
        return answer(() -> {
            List<KeyId> wanted = ClearKeyMessages.keysIn(initDataType, initData);
            if (wanted.isEmpty()) {
                return new Refusal(false, "The initialization data names no key for this key system.");
            }
            if (sessions.size() == MOST_SESSIONS) {
                String oldest = sessions.keySet().iterator().next();
                tracer.decision("EvictSession", new CdmReason.Evicted(oldest, MOST_SESSIONS));
                requireNonNull(sessions.remove(oldest)).close(true);
            }
            String session = Integer.toString(++lastSession);
            sessions.put(session, new KeySession(sequence, tracer, this));
            return new Request(session, ClearKeyMessages.request(wanted));
        });
    }

    @Override
    public CompletableFuture<Answer> update(String id, byte[] licence) {
        return with(id, session -> {
            Map<KeyId, ClearKeyMessages.Grant> grants = ClearKeyMessages.licence(licence, system);
            List<KeyId> all = Stream.concat(session.ids().stream(), grants.keySet().stream())
                    .distinct()
                    .toList();
            if (all.size() > MOST_KEYS) {
                return new Refusal(false, "A session can hold " + MOST_KEYS + " keys at most.");
            }
            tracer.decision("Licence", new CdmReason.Licensed(id, all));
            grants.forEach(session::grant);
            return session.statuses();
        });
    }

    @Override
    public CompletableFuture<Answer> nextNews(String id) {
        KeySession session = sessions.get(id);
        return session == null ? CompletableFuture.completedFuture(new Closed(true)) : session.nextNews();
    }

    @Override
    public CompletableFuture<KeyStatus> statusForPolicy(double hdcp) {
        if (system == KeySystem.CLEAR_KEY) {
            return CompletableFuture.completedFuture(KeyStatus.USABLE);
        }
        CompletableFuture<KeyStatus> status = new CompletableFuture<>();
        sequence.whenDone(
                browser.get().queryOutputProtection(),
                version -> status.complete(hdcp <= version ? KeyStatus.USABLE : KeyStatus.OUTPUT_RESTRICTED));
        return status;
    }

    @Override
    public CompletableFuture<Answer> removeKeys(String id) {
        return with(id, session -> {
            session.release();
            return session.statuses();
        });
    }

    @Override
    public CompletableFuture<Answer> closeSession(String id) {
        Optional.ofNullable(sessions.remove(id)).ifPresent(session -> session.close(false));
        return CompletableFuture.completedFuture(new Closed(false));
    }

    @Override
    public CompletableFuture<List<Clear>> decrypt(List<Sample> samples) {
        List<Clear> clear = new ArrayList<>();
        for (Sample sample : samples) {
            Optional<Clear> decrypted = sample.encryption().isEmpty()
                    ? Optional.of(new Clear(sample, false))
                    : usable(sample.encryption().get().key())
                            .map(key -> new Clear(
                                    Cenc.decrypt(sample, key.secret()),
                                    key.verdict().status() == KeyStatus.OUTPUT_DOWNSCALED));
            if (decrypted.isEmpty()) {
                break;
            }
            clear.add(decrypted.get());
        }
        return CompletableFuture.completedFuture(clear);
    }

    @Override
    public CompletableFuture<KeyId> awaitKey(KeyId key) {
        if (usable(key).isPresent()) {
            return CompletableFuture.completedFuture(key);
        }
        explainWait(key);
        return awaited.computeIfAbsent(key, unused -> new CompletableFuture<>());
    }

    @Override
    public CompletableFuture<KeyId> awaitRevocation() {
        return revocation;
    }

    @Override
    public OptionalDouble displayProtection() {
        if (!askedOfDisplay) {
            askedOfDisplay = true;
            sequence.whenDone(browser.get().queryOutputProtection(), version -> {
                display = OptionalDouble.of(version);
                sessions.values().forEach(KeySession::review);
            });
        }
        return display;
    }

    @Override
    public void didChange(KeyId key, Optional<KeyStatus> before, Optional<KeyStatus> after) {
        if (before.filter(KeyStatus::decrypts).isPresent() && !before.equals(after)) {
            CompletableFuture<KeyId> waiting = revocation;
            revocation = new CompletableFuture<>();
            waiting.complete(key);
        }
        if (usable(key).isPresent()) {
            Optional.ofNullable(awaited.remove(key)).ifPresent(waiter -> waiter.complete(key));
        } else if (awaited.containsKey(key)) {
            explainWait(key);
        }
    }

    /** A wait that ends by itself, or that the page has asked for, is no surprise. */
    private void explainWait(KeyId id) {
        copiesOf(id)
                .map(KeySession.Key::verdict)
                .filter(verdict -> List.of(KeyStatus.EXPIRED, KeyStatus.OUTPUT_RESTRICTED, KeyStatus.INTERNAL_ERROR)
                        .contains(verdict.status()))
                .findFirst()
                .ifPresent(verdict -> tracer.decision("KeyUnusable", new CdmReason.Unusable(id, verdict)));
    }

    /** Of several sessions that can use this key, the newest counts. */
    private Optional<KeySession.Key> usable(KeyId id) {
        return copiesOf(id).filter(key -> key.verdict().status().decrypts()).reduce((older, newer) -> newer);
    }

    private Stream<KeySession.Key> copiesOf(KeyId id) {
        return sessions.values().stream().flatMap(session -> session.find(id).stream());
    }

    private CompletableFuture<Answer> with(String id, Function<KeySession, Answer> work) {
        KeySession session = sessions.get(id);
        return answer(() -> session == null ? new Closed(false) : work.apply(session));
    }

    private CompletableFuture<Answer> answer(Supplier<Answer> work) {
        Answer answer;
        try {
            answer = work.get();
        } catch (IllegalArgumentException malformed) {
            answer = new Refusal(true, String.valueOf(malformed.getMessage()));
        }
        if (answer instanceof Refusal refusal) {
            tracer.decision("CdmRefusal", new CdmReason.Refused(refusal.why()));
        }
        return CompletableFuture.completedFuture(answer);
    }
}
