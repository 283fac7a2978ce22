package dev.cutaway.internal.protocol.media;

/**
 * How a stream's samples lie in its ring.
 *
 * @param bufferFrames how many frames the source makes at a time
 */
public record AudioFormat(int sampleRate, int channels, SampleType type, Layout layout, int bufferFrames) {
    public static final int SMALLEST_BUFFER = 64;
    public static final int LARGEST_BUFFER = 32_768;
    public static final int RECOMMENDED_BUFFER = 2048;
    public static final int LOWEST_RATE = 3000;
    public static final int HIGHEST_RATE = 192_000;

    /** A little more than the device takes in one pull at the highest playback rate. */
    private static final int RESERVE_MILLIS = 42;

    public enum SampleType {
        INT16,
        FLOAT32
    }

    public enum Layout {
        INTERLEAVED,
        PLANAR
    }

    public AudioFormat {
        require("sample rate", sampleRate, LOWEST_RATE, HIGHEST_RATE);
        require("number of channels", channels, 1, 2);
        require("number of frames in a buffer", bufferFrames, SMALLEST_BUFFER, LARGEST_BUFFER);
    }

    public static AudioFormat stereo(int sampleRate) {
        return new AudioFormat(sampleRate, 2, SampleType.FLOAT32, Layout.PLANAR, RECOMMENDED_BUFFER);
    }

    /** Whole buffers: one being refilled, and enough besides that a punctual source never underruns. */
    public int ringFrames() {
        int reserve = sampleRate * RESERVE_MILLIS / 1000;
        return bufferFrames * (1 + (reserve + bufferFrames - 1) / bufferFrames);
    }

    public int sampleBytes() {
        return type == SampleType.INT16 ? Short.BYTES : Float.BYTES;
    }

    public int ringBytes() {
        return ringFrames() * channels * sampleBytes();
    }

    private static void require(String what, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    "the %s must be from %d to %d, not %d".formatted(what, least, most, value));
        }
    }
}
