package dev.cutaway.internal.protocol.media;

/** What a decoder must know before its first sample. */
public sealed interface TrackFormat {
    /** Interleaved, little-endian samples as in a WAV file. */
    record Pcm(int sampleRate, int channels, int bits, boolean floating) implements TrackFormat {
        public Pcm {
            if (channels < 1 || channels > 2) {
                throw new IllegalArgumentException(
                        "it has " + channels + " channels, and only mono and stereo are played");
            }
            if (floating ? bits != 32 : (bits < 8 || bits > 32 || bits % 8 != 0)) {
                throw new IllegalArgumentException("its samples have " + bits + " bits, which is not supported");
            }
            if (sampleRate < AudioFormat.LOWEST_RATE || sampleRate > AudioFormat.HIGHEST_RATE) {
                throw new IllegalArgumentException("its sample rate of " + sampleRate + " Hz is not supported");
            }
        }

        public int frameBytes() {
            return channels * bits / 8;
        }

        /** One array for each channel, from -1 to 1. */
        public float[][] decode(byte[] data) {
            float[][] decoded = new float[channels][data.length / frameBytes()];
            int at = 0;
            for (int frame = 0; frame < decoded[0].length; frame++) {
                for (float[] channel : decoded) {
                    int word = 0;
                    for (int shift = 32 - bits; shift < 32; shift += 8) {
                        word |= (data[at++] & 0xff) << shift;
                    }
                    // Only 8-bit samples are unsigned.
                    channel[frame] = floating
                            ? Float.intBitsToFloat(word)
                            : (bits == 8 ? word ^ Integer.MIN_VALUE : word) / 0x1p31f;
                }
            }
            return decoded;
        }
    }

    /** @param config the AudioSpecificConfig */
    record Aac(byte[] config) implements TrackFormat {}

    /** @param config the content of the {@code avcC} box */
    record H264(int width, int height, byte[] config) implements TrackFormat {}

    default TrackKind kind() {
        return this instanceof H264 ? TrackKind.VIDEO : TrackKind.AUDIO;
    }
}
