package dev.cutaway.internal.media.player;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.media.audio.Voice;
import dev.cutaway.internal.media.codec.AudioDecoder;
import dev.cutaway.internal.protocol.media.AudioFormat;
import dev.cutaway.internal.protocol.media.AudioRing;
import dev.cutaway.internal.protocol.media.Decryptor;
import dev.cutaway.internal.protocol.media.DeviceSound;
import dev.cutaway.internal.protocol.media.Player;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.TrackFormat;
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

    /** Containers round their times, so a sample that is this near to the one before follows it without a seam. */
    private static final double SEAMLESS_SECONDS = 0.002;

    private final Duration start;
    private final Optional<Track> track;
    private @Nullable Output output;
    private AudioDecoder.Sound sound = silence(DeviceSound.SAMPLE_RATE, 0);
    private int nextFrame;
    private long gapFrames;
    private @Nullable AudioDecoder decoder;

    /** Only for a stream whose format may change, and which may have gaps and overlaps. */
    private @Nullable Resampler resampler;

    private Player.Extent extent;

    record Track(SampleQueue samples, TrackFormat format) {}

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

    AudioRenderer(Duration start, Optional<Track> track, Player.Extent extent) {
        this.start = start;
        this.track = track;
        this.extent = extent;
        this.decoder = track.map(each -> AudioDecoder.of(each.format())).orElse(null);
    }

    void setExtent(Player.Extent extent) {
        this.extent = extent;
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
                return track.orElseThrow().samples().isFinished();
            }
            if (output == null) {
                output = Output.at(sound.sampleRate());
            }
            for (; gapFrames > 0 && output.voice.room() > 0; gapFrames--) {
                output.write(0, 0);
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
            // Silence must not take the place of sound that the page may still supply.
            long frames = track.isEmpty() || extent.isEnd()
                    ? AudioFormat.RECOMMENDED_BUFFER
                    : Math.min(AudioFormat.RECOMMENDED_BUFFER, framesUntil(extent.until()) - written());
            sound = silence(sound.sampleRate(), (int) Math.max(0, frames));
            nextFrame = 0;
            return frames > 0;
        }
        Decryptor.Clear next = track.get().samples().poll();
        if (next == null) {
            return false;
        }
        Sample sample = next.sample();
        if (sample.newFormat().isPresent()) {
            decoder = AudioDecoder.of(sample.newFormat().get());
            resampler = new Resampler(output == null ? DeviceSound.SAMPLE_RATE : sound.sampleRate());
        }
        sound = requireNonNull(decoder).decode(sample);
        if (resampler == null) {
            // A seek lands inside a sample, whose beginning is not played.
            nextFrame = (int) Math.max(0, -framesUntil(sample.time()));
            return true;
        }
        sound = resampler.convert(sound);
        long ahead = framesUntil(sample.time()) - written();
        boolean seamless = Math.abs((double) ahead) < SEAMLESS_SECONDS * sound.sampleRate();
        gapFrames = seamless ? 0 : Math.max(0, ahead);
        nextFrame = seamless ? 0 : (int) Math.min(sound.frames(), Math.max(0, -ahead));
        return true;
    }

    private long written() {
        return output == null ? 0 : output.voice.written();
    }

    private long framesUntil(Duration time) {
        Duration span = time.minus(start);
        return Math.round((span.toSeconds() + span.toNanosPart() / NANOS_PER_SECOND) * sound.sampleRate());
    }

    private static AudioDecoder.Sound silence(int sampleRate, int frames) {
        return new AudioDecoder.Sound(sampleRate, new float[1][frames]);
    }
}
