package dev.cutaway.integration.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** The left channel of a run's WAV file, as the JDK reads it. */
record Sound(double[] samples) {
    static final int RATE = 48_000;

    static Sound read(Path file) throws IOException, UnsupportedAudioFileException {
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            assertThat(in.getFormat().toString()).startsWith("PCM_SIGNED 48000.0 Hz, 16 bit, stereo");
            ShortBuffer pcm = ByteBuffer.wrap(in.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            return new Sound(IntStream.range(0, pcm.remaining() / 2)
                    .mapToDouble(frame -> pcm.get(2 * frame) / 32_768.0)
                    .toArray());
        }
    }

    Sound between(int from, int to) {
        return new Sound(Arrays.copyOfRange(samples, from, Math.min(to, samples.length)));
    }

    double seconds() {
        return (double) samples.length / RATE;
    }

    double peak() {
        return Arrays.stream(samples).map(Math::abs).max().orElseThrow();
    }

    /** From the first rising zero crossing to the last. */
    double frequency() {
        int[] rises = IntStream.range(1, samples.length)
                .filter(i -> samples[i - 1] < 0 && samples[i] >= 0)
                .toArray();
        return (rises.length - 1.0) * RATE / (rises[rises.length - 1] - rises[0]);
    }

    /** The largest difference from a sine that starts at phase zero. One lost or repeated frame would show. */
    double distanceFromSine(double hertz, double height) {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> Math.abs(samples[i] - height * Math.sin(2 * Math.PI * hertz * i / RATE)))
                .max()
                .orElseThrow();
    }

    /** The largest difference between neighbours, which a click would raise. */
    double steepestStep() {
        return IntStream.range(1, samples.length)
                .mapToDouble(i -> Math.abs(samples[i] - samples[i - 1]))
                .max()
                .orElseThrow();
    }
}
