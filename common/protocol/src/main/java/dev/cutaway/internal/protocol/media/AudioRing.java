package dev.cutaway.internal.protocol.media;

import java.nio.ByteBuffer;

/**
 * Samples in memory, addressed by the frame's number since the stream began. How far each side has come travels in
 * messages and not in the memory, so that real processes hear exactly what one JVM does.
 */
public final class AudioRing {
    private static final float INT16_SCALE = 32_768;

    private final AudioFormat format;
    private final ByteBuffer bytes;
    private final int capacity;

    public AudioRing(AudioFormat format, ByteBuffer bytes) {
        this.format = format;
        this.bytes = bytes;
        this.capacity = format.ringFrames();
    }

    public static short toInt16(float sample) {
        return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(sample * INT16_SCALE)));
    }

    public AudioFormat format() {
        return format;
    }

    public int capacity() {
        return capacity;
    }

    public void put(long frame, int channel, float sample) {
        if (format.type() == AudioFormat.SampleType.INT16) {
            bytes.putShort(offset(frame, channel), toInt16(sample));
        } else {
            bytes.putFloat(offset(frame, channel), sample);
        }
    }

    /** What is not a number reads as silence, so that one stream cannot spoil the mix. */
    public float get(long frame, int channel) {
        int offset = offset(frame, channel);
        float sample = format.type() == AudioFormat.SampleType.INT16
                ? bytes.getShort(offset) / INT16_SCALE
                : bytes.getFloat(offset);
        return Float.isFinite(sample) ? sample : 0;
    }

    private int offset(long frame, int channel) {
        int slot = (int) (frame % capacity);
        int index = format.layout() == AudioFormat.Layout.PLANAR
                ? channel * capacity + slot
                : slot * format.channels() + channel;
        return index * format.sampleBytes();
    }
}
