package dev.cutaway.internal.media.player;

import dev.cutaway.internal.protocol.media.Decryptor;
import dev.cutaway.internal.protocol.media.Encryption;
import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.ipc.Sequence;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One track's samples under one ticket, on their way from the page through the CDM. It asks for more when it runs low. */
final class SampleQueue {
    /** What a queue needs of its player. */
    interface Owner {
        void needSamples(TrackKind track);

        /** Empty until the page has set its media keys. */
        Optional<Decryptor> decryptor();

        /** Samples have become clear, or a key has turned out to be missing. */
        void queueChanged();
    }

    /** The original is kept, in case its key is revoked before it is played. */
    private record Ready(Sample original, Decryptor.Clear clear) {}

    private static final int LOW_WATER = 8;

    private final Sequence sequence;
    private final TrackKind track;
    private final Owner owner;
    private final Deque<Ready> clear = new ArrayDeque<>();
    private final Deque<Sample> arrived = new ArrayDeque<>();
    private boolean asked;
    private boolean last;
    private boolean decrypting;
    private boolean keyMissing;
    private Optional<KeyId> lastKey = Optional.empty();
    private int round;

    SampleQueue(Sequence sequence, TrackKind track, Owner owner) {
        this.sequence = sequence;
        this.track = track;
        this.owner = owner;
    }

    void add(List<Sample> samples, boolean last) {
        this.last = last;
        asked = false;
        arrived.addAll(samples);
        advance();
    }

    Decryptor.@Nullable Clear poll() {
        Ready next = clear.poll();
        if (!asked && !last && clear.size() + arrived.size() < LOW_WATER) {
            asked = true;
            owner.needSamples(track);
        }
        return next == null ? null : next.clear;
    }

    boolean isFinished() {
        return last && clear.isEmpty() && arrived.isEmpty();
    }

    /** The key of the latest sample that was decrypted. */
    Optional<KeyId> lastKey() {
        return lastKey;
    }

    /** The key without which nothing more can be decoded. */
    Optional<KeyId> missingKey() {
        return keyMissing && clear.isEmpty() ? nextKey() : Optional.empty();
    }

    /** Moves on whatever is clear, and has the rest decrypted if there is a CDM. */
    void advance() {
        if (decrypting) {
            return;
        }
        while (!arrived.isEmpty() && nextKey().isEmpty()) {
            Sample sample = arrived.remove();
            clear.add(new Ready(sample, new Decryptor.Clear(sample, false)));
        }
        if (!arrived.isEmpty()) {
            keyMissing = owner.decryptor().isEmpty();
            owner.decryptor().ifPresent(this::decrypt);
        }
    }

    /** Answers that are still on their way belong to an old ticket. */
    void close() {
        round++;
    }

    /** Has the CDM judge again whatever has not been decoded yet. */
    void decryptAgain() {
        round++;
        decrypting = false;
        keyMissing = false;
        while (!clear.isEmpty()) {
            arrived.addFirst(clear.removeLast().original);
        }
        advance();
    }

    private void decrypt(Decryptor decryptor) {
        decrypting = true;
        int own = round;
        sequence.whenDone(decryptor.decrypt(List.copyOf(arrived)), decrypted -> {
            if (own != round) {
                return;
            }
            for (Decryptor.Clear sample : decrypted) {
                Sample original = arrived.remove();
                lastKey = original.encryption().map(Encryption::key).or(() -> lastKey);
                clear.add(new Ready(original, sample));
            }
            keyMissing = decrypted.isEmpty();
            if (keyMissing) {
                sequence.whenDone(decryptor.awaitKey(nextKey().orElseThrow()), key -> resume(own));
                owner.queueChanged();
            } else {
                resume(own);
            }
        });
    }

    private void resume(int own) {
        if (own == round) {
            decrypting = false;
            advance();
            owner.queueChanged();
        }
    }

    private Optional<KeyId> nextKey() {
        return arrived.element().encryption().map(Encryption::key);
    }
}
