package dev.cutaway.internal.browser.media;

import dev.cutaway.internal.protocol.media.DeviceSound;
import dev.cutaway.ipc.Sequence;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Joins what several processes play into the one stream of periods that a speaker takes. */
final class SoundMixer {
    /** Well within a period, and long enough for the other process's share of it to arrive. */
    private static final Duration PATIENCE = Duration.ofMillis(5);

    private final Sequence sequence;
    private final Consumer<DeviceSound> output;
    private final TreeMap<Long, DeviceSound> waiting = new TreeMap<>();
    private long lastPlayed = -1;

    SoundMixer(Sequence sequence, Consumer<DeviceSound> output) {
        this.sequence = sequence;
        this.output = output;
    }

    /** @param alone whether no other process could add to this period */
    void add(DeviceSound sound, boolean alone) {
        long period = sound.firstFrame();
        if (period <= lastPlayed) {
            return;
        }
        boolean whole = alone || waiting.containsKey(period);
        waiting.merge(period, sound, SoundMixer::sum);
        if (whole) {
            playThrough(period);
        } else {
            sequence.postDelayed(PATIENCE, () -> playThrough(period));
        }
    }

    private void playThrough(long period) {
        while (!waiting.isEmpty() && waiting.firstKey() <= period) {
            lastPlayed = waiting.firstKey();
            output.accept(waiting.pollFirstEntry().getValue());
        }
    }

    private static DeviceSound sum(DeviceSound one, DeviceSound other) {
        byte[] pcm = one.pcm().clone();
        ByteBuffer mix = ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer added = ByteBuffer.wrap(other.pcm()).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < pcm.length; at += Short.BYTES) {
            int sample = mix.getShort(at) + added.getShort(at);
            mix.putShort(at, (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample)));
        }
        return new DeviceSound(one.firstFrame(), pcm);
    }
}
