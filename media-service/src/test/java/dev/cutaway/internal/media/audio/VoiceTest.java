package dev.cutaway.internal.media.audio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.protocol.media.AudioFormat;
import dev.cutaway.internal.protocol.media.AudioRing;
import dev.cutaway.internal.protocol.media.DeviceSound;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VoiceTest {
    static Stream<AudioFormat> formats() {
        List<AudioFormat> formats = new ArrayList<>();
        for (AudioFormat.SampleType type : AudioFormat.SampleType.values()) {
            for (AudioFormat.Layout layout : AudioFormat.Layout.values()) {
                formats.add(new AudioFormat(44_100, 1, type, layout, 64));
                formats.add(new AudioFormat(44_100, 2, type, layout, 32_768));
                formats.add(new AudioFormat(48_000, 2, type, layout, 100));
            }
        }
        return formats.stream();
    }

    private static double tone(int channel, double seconds) {
        return 0.5 * Math.sin(2 * Math.PI * 220 * (channel + 1) * seconds);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatComesOutAsTheSameSoundWhileItsRingWrapsRound(AudioFormat format) {
        AudioRing ring = new AudioRing(format, ByteBuffer.allocate(format.ringBytes()));
        Voice voice = new Voice(ring);
        float[] mix = new float[4 * DeviceSound.SAMPLE_RATE];

        voice.mixInto(mix, () -> {
            for (; voice.room() > 0; voice.didWrite(voice.written() + 1)) {
                for (int channel = 0; channel < format.channels(); channel++) {
                    ring.put(voice.written(), channel, (float)
                            tone(channel, (double) voice.written() / format.sampleRate()));
                }
            }
        });

        double worst = 0;
        for (int at = 0; at < mix.length; at++) {
            worst = Math.max(
                    worst,
                    Math.abs(mix[at] - tone(at % format.channels(), (double) (at >> 1) / DeviceSound.SAMPLE_RATE)));
        }
        assertThat(worst).isLessThan(0.001);
        assertThat(voice.underruns()).isZero();
    }

    @Test
    void aDryRingGivesSilenceAndOneUnderrunAlthoughItIsFullOfOldSamples() {
        AudioFormat format = AudioFormat.stereo(48_000);
        AudioRing ring = new AudioRing(format, ByteBuffer.allocate(format.ringBytes()));
        IntStream.range(0, ring.capacity()).forEach(frame -> ring.put(frame, 0, 1));
        Voice voice = new Voice(ring);
        voice.didWrite(2);
        float[] mix = new float[8];

        voice.mixInto(mix, () -> {});
        voice.mixInto(mix, () -> {});

        assertThat(mix).containsExactly(1, 0, 1, 0, 0, 0, 0, 0);
        assertThat(voice.underruns()).isEqualTo(1);
    }
}
