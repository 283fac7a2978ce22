package dev.cutaway.internal.protocol.media;

import java.nio.ByteBuffer;
import java.util.function.Consumer;

/**
 * One period of what the simulated device played. Periods travel on a data pipe, where they do not drown the trace.
 *
 * @param firstFrame counted on the run's clock, from its start
 * @param pcm interleaved stereo, 16 bits, little-endian
 */
@SuppressWarnings("ArrayRecordComponent")
public record DeviceSound(long firstFrame, byte[] pcm) {
    public static final int SAMPLE_RATE = 48_000;
    public static final int CHANNELS = 2;
    public static final int FRAME_BYTES = CHANNELS * Short.BYTES;
    public static final int PERIOD_FRAMES = SAMPLE_RATE / 100;

    private static final int PCM_BYTES = PERIOD_FRAMES * FRAME_BYTES;

    public ByteBuffer encode() {
        return ByteBuffer.allocate(Long.BYTES + PCM_BYTES)
                .putLong(firstFrame)
                .put(pcm)
                .flip();
    }

    /** Takes a pipe's chunks, wherever they are cut, and hands on whole periods. */
    public static Consumer<byte[]> decoder(Consumer<DeviceSound> listener) {
        ByteBuffer period = ByteBuffer.allocate(Long.BYTES + PCM_BYTES);
        return chunk -> {
            for (int at = 0; at < chunk.length; ) {
                int length = Math.min(period.remaining(), chunk.length - at);
                period.put(chunk, at, length);
                at += length;
                if (!period.hasRemaining()) {
                    byte[] pcm = new byte[PCM_BYTES];
                    period.get(Long.BYTES, pcm).clear();
                    listener.accept(new DeviceSound(period.getLong(0), pcm));
                }
            }
        };
    }
}
