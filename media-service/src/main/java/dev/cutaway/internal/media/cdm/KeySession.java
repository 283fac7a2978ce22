package dev.cutaway.internal.media.cdm;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.protocol.media.Cdm;
import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.protocol.media.KeyStatus;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One session's keys, whose statuses follow the clock and the display. */
final class KeySession {
    /** What a session needs of its module. */
    interface Module {
        /** Empty until the browser has answered, which this asks it to. */
        OptionalDouble displayProtection();

        void didChange(KeyId key, Optional<KeyStatus> before, Optional<KeyStatus> after);
    }

    /** @param secret empty once it is released */
    record Key(byte[] secret, Terms terms, Duration arrival, Terms.Verdict verdict) {}

    private static final Terms.Verdict RELEASED =
            new Terms.Verdict(KeyStatus.RELEASED, "the page has removed its session's licence");

    private final Sequence sequence;
    private final Tracer tracer;
    private final Module module;
    private final Map<KeyId, Key> keys = new LinkedHashMap<>();
    private final Map<KeyId, List<Timer>> timers = new HashMap<>();
    private final Set<KeyId> toRenew = new LinkedHashSet<>();
    private @Nullable CompletableFuture<Cdm.Answer> listener;
    private boolean changed;

    KeySession(Sequence sequence, Tracer tracer, Module module) {
        this.sequence = sequence;
        this.tracer = tracer;
        this.module = module;
    }

    Optional<Key> find(KeyId id) {
        return Optional.ofNullable(keys.get(id));
    }

    Set<KeyId> ids() {
        return keys.keySet();
    }

    void grant(KeyId id, ClearKeyMessages.Grant grant) {
        cancelTimers(id);
        Terms terms = grant.terms();
        List<Timer> own = new ArrayList<>();
        terms.turningPoints().forEach(time -> own.add(sequence.postDelayed(time, this::review)));
        terms.renewal()
                .ifPresent(time -> own.add(sequence.postDelayed(time, () -> {
                    toRenew.add(id);
                    deliverNews();
                })));
        timers.put(id, own);
        put(id, new Key(grant.key(), terms, sequence.clock().elapsed(), judge(terms, Duration.ZERO)));
    }

    /** Judges each key again, and tells the page if that changes any. */
    void review() {
        for (KeyId id : List.copyOf(keys.keySet())) {
            Key key = requireNonNull(keys.get(id));
            Terms.Verdict verdict = key.verdict.equals(RELEASED) ? RELEASED : judge(key.terms, ageOf(key));
            if (!verdict.equals(key.verdict)) {
                put(id, new Key(key.secret, key.terms, key.arrival, verdict));
                changed = true;
            }
        }
        deliverNews();
    }

    void release() {
        for (KeyId id : List.copyOf(keys.keySet())) {
            cancelTimers(id);
            put(id, new Key(new byte[0], Terms.NONE, Duration.ZERO, RELEASED));
        }
    }

    void close(boolean evicted) {
        for (KeyId id : List.copyOf(keys.keySet())) {
            cancelTimers(id);
            module.didChange(
                    id, Optional.ofNullable(keys.remove(id)).map(key -> key.verdict.status()), Optional.empty());
        }
        tell(new Cdm.Closed(evicted));
    }

    Cdm.Keys statuses() {
        changed = false;
        Map<KeyId, KeyStatus> statuses = new LinkedHashMap<>();
        keys.forEach((id, key) -> statuses.put(id, key.verdict.status()));
        boolean allEnd = keys.values().stream().allMatch(key -> key.terms.end().isPresent());
        return new Cdm.Keys(
                statuses,
                keys.values().stream()
                        .filter(key -> allEnd)
                        .map(key -> key.terms.end().orElseThrow().minus(ageOf(key)))
                        .max(Comparator.naturalOrder()));
    }

    CompletableFuture<Cdm.Answer> nextNews() {
        CompletableFuture<Cdm.Answer> news = listener == null ? new CompletableFuture<>() : listener;
        listener = news;
        deliverNews();
        return news;
    }

    private void deliverNews() {
        if (listener != null && changed) {
            tell(statuses());
        } else if (listener != null && !toRenew.isEmpty()) {
            tell(new Cdm.Renewal(ClearKeyMessages.request(List.copyOf(toRenew))));
            toRenew.clear();
        }
    }

    private void tell(Cdm.Answer news) {
        CompletableFuture<Cdm.Answer> waiting = listener;
        listener = null;
        if (waiting != null) {
            waiting.complete(news);
        }
    }

    private void put(KeyId id, Key key) {
        Optional<KeyStatus> before = Optional.ofNullable(keys.put(id, key)).map(old -> old.verdict.status());
        if (!key.terms.equals(Terms.NONE) || key.verdict.equals(RELEASED)) {
            tracer.decision("KeyStatus", new CdmReason.Status(id, key.verdict));
        }
        module.didChange(id, before, Optional.of(key.verdict.status()));
    }

    private Terms.Verdict judge(Terms terms, Duration age) {
        return terms.judge(age, terms.hdcp() > 0 ? module.displayProtection() : OptionalDouble.empty());
    }

    private Duration ageOf(Key key) {
        return sequence.clock().elapsed().minus(key.arrival);
    }

    private void cancelTimers(KeyId id) {
        toRenew.remove(id);
        Optional.ofNullable(timers.remove(id)).ifPresent(own -> own.forEach(Timer::cancel));
    }
}
