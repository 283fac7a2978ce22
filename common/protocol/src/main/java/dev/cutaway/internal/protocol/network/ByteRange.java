package dev.cutaway.internal.protocol.network;

import java.util.Arrays;

/** Some bytes of a body. */
public record ByteRange(long start, int length) {
    public ByteRange {
        if (start < 0 || length < 0 || start > Long.MAX_VALUE - length) {
            throw new IllegalArgumentException("there are no %d bytes at offset %d".formatted(length, start));
        }
    }

    public long end() {
        return start + length;
    }

    public byte[] cutFrom(byte[] body) {
        return Arrays.copyOfRange(body, (int) start, (int) end());
    }

    @Override
    public String toString() {
        return length + " bytes at " + start;
    }
}
