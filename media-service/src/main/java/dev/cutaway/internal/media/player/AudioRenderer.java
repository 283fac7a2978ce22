package dev.cutaway.internal.media.player;

import dev.cutaway.internal.media.audio.Voice;
import dev.cutaway.internal.media.codec.AudioDecoder;
import dev.cutaway.internal.protocol.media.AudioFormat;
import dev.cutaway.internal.protocol.media.AudioRing;
import dev.cutaway.internal.protocol.media.DeviceSound;
import dev.cutaway.internal.protocol.media.Sample;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a ring filled with one ticket's sound, and is the player's clock: the time is how much the device has taken.
 * Without a track, or after its end, it plays silence so that the clock runs on.
 */
final class AudioRenderer {
    private static final double NANOS_PER_SECOND = 1e9;

    private final Duration start;
    private final Optional<Track> track;
    private @Nullable Output output;
    private AudioDecoder.Sound sound = silence(DeviceSound.SAMPLE_RATE, 0);
    private int nextFrame;

    record Track(SampleQueue samples, AudioDecoder decoder) {}

    private record Output(AudioRing ring, Voice voice, PitchKeeper pitchKeeper) {
        static Output at(int sampleRate) {
            AudioFormat format = AudioFormat.stereo(sampleRate);
            AudioRing ring = new AudioRing(format, ByteBuffer.allocate(format.ringBytes()));
            return new Output(ring, new Voice(ring), new PitchKeeper(sampleRate, ring.capacity()));
        }

        void write(float left, float right) {
            ring.put(voice.written(), 0, left);
            ring.put(voice.written(), 1, right);
            voice.didWrite(voice.written() + 1);
            pitchKeeper.write(left, right);
        }
    }

    AudioRenderer(Duration start, Optional<Track> track) {
        this.start = start;
        this.track = track;
    }

    Duration time() {
        return output == null
                ? start
                : start.plusNanos((long) (NANOS_PER_SECOND * (double) output.voice.consumed() / sound.sampleRate()));
    }

    /** Decodes as much as there is room for, and returns whether that was enough. */
    boolean fill() {
        while (output == null || output.voice.room() > 0) {
            if (nextFrame >= sound.frames() && !decodeNext()) {
                return false;
            }
            if (output == null) {
                output = Output.at(sound.sampleRate());
            }
            float[][] channels = sound.channels();
            for (; nextFrame < sound.frames() && output.voice.room() > 0; nextFrame++) {
                output.write(channels[0][nextFrame], channels[channels.length - 1][nextFrame]);
            }
        }
        return true;
    }

    void mixInto(float[] mix, double rate, double volume, boolean preservesPitch) {
        if (output == null) {
            return;
        }
        Voice voice = output.voice;
        boolean stretches = preservesPitch && rate != 1 && volume > 0;
        if (stretches) {
            output.pitchKeeper.mixInto(mix, voice.consumed(), volume);
        }
        // The voice is the clock, even while it is not heard.
        voice.setRate(rate);
        voice.setVolume(stretches ? 0 : volume);
        voice.mixInto(mix, this::fill);
        if (!stretches) {
            output.pitchKeeper.follow(voice.consumed());
        }
    }

    private boolean decodeNext() {
        if (track.isEmpty() || track.get().samples().isFinished()) {
            sound = silence(sound.sampleRate(), AudioFormat.RECOMMENDED_BUFFER);
            nextFrame = 0;
            return true;
        }
        Sample sample = track.get().samples().poll();
        if (sample == null) {
            return false;
        }
        sound = track.get().decoder().decode(sample);
        // A seek lands inside a sample, whose beginning is not played.
        nextFrame = (int)
                Math.max(0, Math.round(start.minus(sample.time()).toNanos() / NANOS_PER_SECOND * sound.sampleRate()));
        return true;
    }

    private static AudioDecoder.Sound silence(int sampleRate, int frames) {
        return new AudioDecoder.Sound(sampleRate, new float[1][frames]);
    }
}
