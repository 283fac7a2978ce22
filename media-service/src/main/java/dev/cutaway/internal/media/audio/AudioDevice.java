package dev.cutaway.internal.media.audio;

import dev.cutaway.internal.protocol.media.AudioRing;
import dev.cutaway.internal.protocol.media.DeviceSound;
import dev.cutaway.ipc.Sequence;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Pulls from every playing stream each 10 ms of the run's clock. While none plays, it has no timer. */
public final class AudioDevice {
    /** Something that plays. */
    public interface Input {
        /** Adds the next period to interleaved stereo. */
        void pull(float[] mix);
    }

    private static final Duration PERIOD = Duration.ofMillis(10);

    private final Sequence sequence;
    private final Consumer<DeviceSound> output;
    private final Set<Input> playing = new LinkedHashSet<>();

    private long nextPeriod;
    private boolean running;

    public AudioDevice(Sequence sequence, Consumer<DeviceSound> output) {
        this.sequence = sequence;
        this.output = output;
    }

    public void start(Input input) {
        playing.add(input);
        if (!running) {
            running = true;
            nextPeriod = sequence.clock().elapsed().dividedBy(PERIOD) + 1;
            schedule();
        }
    }

    public void stop(Input input) {
        playing.remove(input);
    }

    private void schedule() {
        sequence.postDelayed(
                PERIOD.multipliedBy(nextPeriod).minus(sequence.clock().elapsed()), this::pull);
    }

    private void pull() {
        running = !playing.isEmpty();
        if (running) {
            float[] mix = new float[DeviceSound.PERIOD_FRAMES * DeviceSound.CHANNELS];
            List.copyOf(playing).forEach(input -> input.pull(mix));
            byte[] pcm = new byte[mix.length * Short.BYTES];
            ByteBuffer out = ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN);
            for (float sample : mix) {
                out.putShort(AudioRing.toInt16(sample));
            }
            output.accept(new DeviceSound(nextPeriod++ * DeviceSound.PERIOD_FRAMES, pcm));
            schedule();
        }
    }
}
