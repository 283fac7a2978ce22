package dev.cutaway.internal.protocol.media;

/**
 * A stretch of what the simulated device played.
 *
 * @param firstFrame counted on the run's clock, from its start
 * @param pcm interleaved stereo, 16 bits, little-endian
 */
public record DeviceSound(long firstFrame, byte[] pcm) {
    public static final int SAMPLE_RATE = 48_000;
    public static final int CHANNELS = 2;
    public static final int FRAME_BYTES = CHANNELS * Short.BYTES;
}
