package dev.cutaway.plugin;

/**
 * The shape of a stream's ring in shared memory.
 *
 * @param sampleRate 44,100 or 48,000
 * @param channels 1 or 2
 * @param encoding how the samples lie in the ring
 * @param bufferFrames from 64 to 32,768; a smaller buffer is heard sooner, and costs more messages
 */
public record AudioConfig(int sampleRate, int channels, Encoding encoding, int bufferFrames) {
    /** How the samples lie in the ring. A module always gives them as floats from -1 to 1. */
    public enum Encoding {
        /** 16-bit integers, frame by frame. */
        INT16_INTERLEAVED,
        /** 16-bit integers, channel by channel. */
        INT16_PLANAR,
        /** Floats, frame by frame. */
        FLOAT32_INTERLEAVED,
        /** Floats, channel by channel. */
        FLOAT32_PLANAR
    }

    /** Throws {@link IllegalArgumentException} for a value that is out of range. */
    public AudioConfig {
        if ((sampleRate != 44_100 && sampleRate != 48_000)
                || channels < 1
                || channels > 2
                || bufferFrames < 64
                || bufferFrames > 32_768) {
            throw new IllegalArgumentException(
                    "a stream has 44100 or 48000 Hz, 1 or 2 channels and 64 to 32768 frames a buffer, not %d, %d and %d"
                            .formatted(sampleRate, channels, bufferFrames));
        }
    }

    /** Interleaved 16-bit samples, in buffers of the recommended size. */
    public static AudioConfig recommended(int sampleRate, int channels) {
        return new AudioConfig(sampleRate, channels, Encoding.INT16_INTERLEAVED, 2048);
    }
}
