package dev.cutaway.ipc.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.Objects;

/**
 * Reads a {@link Pickle} and trusts none of it. Every method throws {@link
 * MalformedMessageException} on bad bytes, and a length is checked before anything is allocated.
 */
public class PickleReader {
    private static final char REPLACEMENT_CHARACTER = 0xFFFD;

    private final byte[] bytes;
    private final int end;
    private int position;
    private int limit;

    /** Reads a whole array, which must not change meanwhile. */
    public PickleReader(byte[] pickle) {
        this(pickle, 0, pickle.length);
    }

    /** Reads a pickle that fills exactly this part of an array. */
    public PickleReader(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        this.bytes = bytes;
        this.position = offset;
        this.end = offset + length;
        this.limit = end;
        int claimed = readInt();
        if (claimed != remaining() || claimed % 4 != 0 || claimed > WireLimits.MAX_PAYLOAD_BYTES) {
            throw new MalformedMessageException(
                    "the header's length, " + claimed + ", is wrong for a payload of " + remaining() + " bytes");
        }
    }

    /** How many bytes are left. */
    public final int remaining() {
        return limit - position;
    }

    /** Reads 1 or 0, and refuses any other number. */
    public final boolean readBool() {
        return readIntBetween(0, 1) == 1;
    }

    /** Reads a signed 32-bit integer. */
    public final int readInt() {
        int at = take(Integer.BYTES);
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF) << 16 | bytes[at + 3] << 24;
    }

    /** Reads a signed 32-bit integer, and refuses one outside these inclusive bounds. */
    public final int readIntBetween(int least, int most) {
        int value = readInt();
        if (value < least || value > most) {
            throw new MalformedMessageException(value + " is not between " + least + " and " + most);
        }
        return value;
    }

    /** Reads a number from 0 to 2<sup>32</sup> - 1. */
    public final long readUInt32() {
        return Integer.toUnsignedLong(readInt());
    }

    /** Reads a signed 64-bit integer. */
    public final long readInt64() {
        return readUInt32() | (long) readInt() << 32;
    }

    /** Reads 64 bits that stand for an unsigned number, as in {@link Long#toUnsignedString}. */
    public final long readUInt64() {
        return readInt64();
    }

    /** Reads an IEEE 754 single. */
    public final float readFloat() {
        return Float.intBitsToFloat(readInt());
    }

    /** Reads an IEEE 754 double. */
    public final double readDouble() {
        return Double.longBitsToDouble(readInt64());
    }

    /** Reads text, and refuses bytes that are not UTF-8. */
    public final String readString() {
        int length = readInt();
        int at = take(length);
        String text = new String(bytes, at, length, UTF_8);
        // The quick decoder marks every fault with U+FFFD, so only such text needs the strict one.
        if (text.indexOf(REPLACEMENT_CHARACTER) >= 0) {
            try {
                return UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(bytes, at, length))
                        .toString();
            } catch (CharacterCodingException e) {
                throw new MalformedMessageException("a string is not UTF-8", e);
            }
        }
        return text;
    }

    /** Reads text as UTF-16 code units. */
    public final String readString16() {
        int length = readInt();
        int at = take(2L * length);
        char[] units = new char[length];
        for (int i = 0; i < length; i++, at += 2) {
            units[i] = (char) ((bytes[at] & 0xFF) | bytes[at + 1] << 8);
        }
        return new String(units);
    }

    /** Reads a length and that many bytes. */
    public final byte[] readBytes() {
        int length = readInt();
        int at = take(length);
        return Arrays.copyOfRange(bytes, at, at + length);
    }

    /** Reads how many items follow, and refuses more than the remaining bytes could hold. */
    public final int readCount() {
        int count = readInt();
        if (count < 0 || count > remaining() / 4) {
            throw new MalformedMessageException(
                    count + " items cannot fit the " + remaining() + " bytes that are left");
        }
        return count;
    }

    /** Refuses bytes that are left over. */
    public final void expectEnd() {
        if (position != limit) {
            throw new MalformedMessageException(remaining() + " bytes follow the last field");
        }
    }

    /**
     * Confines reading to the next bytes, as for a record that states its length.
     *
     * @return the mark to give to {@link #popLimit}
     */
    public final int pushLimit(int length) {
        if (length < 0 || length > remaining() || length % 4 != 0) {
            throw new MalformedMessageException(
                    "a record claims " + length + " bytes of the " + remaining() + " that are left");
        }
        int following = remaining() - length;
        limit = position + length;
        return following;
    }

    /** Skips what is left of the confined bytes, and goes on after them. */
    public final void popLimit(int mark) {
        Objects.checkFromIndexSize(limit, mark, end);
        position = limit;
        limit += mark;
    }

    /** Steps over a field, and returns where it starts. */
    private int take(long length) {
        if (length < 0 || Pickle.padded(length) > remaining()) {
            throw new MalformedMessageException(
                    "a field of " + length + " bytes cannot fit the " + remaining() + " that are left");
        }
        int start = position;
        position += (int) Pickle.padded(length);
        return start;
    }
}
