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
    private static final int PERIOD_FRAMES = DeviceSound.SAMPLE_RATE / 100;
    /** Sound is handed on in stretches, so that it does not drown the trace. */
    private static final int PERIODS_IN_A_STRETCH = 10;

    private final Sequence sequence;
    private final Consumer<DeviceSound> output;
    private final Set<Input> playing = new LinkedHashSet<>();
    private final ByteBuffer stretch = ByteBuffer.allocate(
                    PERIODS_IN_A_STRETCH * PERIOD_FRAMES * DeviceSound.FRAME_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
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
            float[] mix = new float[PERIOD_FRAMES * DeviceSound.CHANNELS];
            List.copyOf(playing).forEach(input -> input.pull(mix));
            for (float sample : mix) {
                stretch.putShort(AudioRing.toInt16(sample));
            }
            nextPeriod++;
            schedule();
        }
        if (!stretch.hasRemaining() || (!running && stretch.position() > 0)) {
            byte[] pcm = new byte[stretch.position()];
            stretch.get(0, pcm).clear();
            output.accept(new DeviceSound(nextPeriod * PERIOD_FRAMES - pcm.length / DeviceSound.FRAME_BYTES, pcm));
        }
    }
}
