package dev.cutaway.internal.browser.privileged;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Firefox's compressed files: a magic number, the original size, and one <a
 * href="https://github.com/lz4/lz4/blob/dev/doc/lz4_Block_format.md">LZ4 block</a>.
 */
final class MozLz4 {
    private static final byte[] MAGIC = "mozLz40\0".getBytes(UTF_8);
    private static final int MIN_MATCH = 4;
    private static final int MAX_OFFSET = 0xFFFF;
    private static final int LONG_LENGTH = 15;

    /** The format wants a block to end in five literals, and its last match to start twelve bytes before the end. */
    private static final int LAST_LITERALS = 5;

    private static final int LAST_MATCH = 12;

    private MozLz4() {}

    static byte[] compress(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        ByteBuffer out =
                ByteBuffer.allocate(bytes.length + bytes.length / 255 + 32).order(ByteOrder.LITTLE_ENDIAN);
        out.put(MAGIC).putInt(bytes.length);
        int[] lastSeen = new int[1 << 16];
        int literals = 0;
        int at = 0;
        while (at + LAST_MATCH <= bytes.length) {
            int slot = (in.getInt(at) * 0x9E3779B1) >>> 16;
            int earlier = lastSeen[slot];
            lastSeen[slot] = at;
            int length = 0;
            while (earlier < at
                    && at - earlier <= MAX_OFFSET
                    && at + length < bytes.length - LAST_LITERALS
                    && bytes[earlier + length] == bytes[at + length]) {
                length++;
            }
            if (length < MIN_MATCH) {
                at++;
                continue;
            }
            putLiterals(out, bytes, literals, at, length - MIN_MATCH);
            putLength(out.putShort((short) (at - earlier)), length - MIN_MATCH);
            at += length;
            literals = at;
        }
        putLiterals(out, bytes, literals, bytes.length, 0);
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void putLiterals(ByteBuffer out, byte[] bytes, int from, int to, int match) {
        out.put((byte) (Math.min(to - from, LONG_LENGTH) << 4 | Math.min(match, LONG_LENGTH)));
        putLength(out, to - from);
        out.put(bytes, from, to - from);
    }

    private static void putLength(ByteBuffer out, int length) {
        for (int rest = length - LONG_LENGTH; rest >= 0; rest -= 255) {
            out.put((byte) Math.min(rest, 255));
        }
    }

    static byte[] decompress(byte[] file, int maxBytes) throws IoRefusal {
        if (file.length < MAGIC.length + Integer.BYTES
                || !Arrays.equals(file, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw corrupt("invalid LZ4 header");
        }
        ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(MAGIC.length);
        int size = in.getInt();
        if (size < 0 || size > maxBytes) {
            throw corrupt("it would have more than the limit of " + maxBytes + " bytes");
        }
        byte[] out = new byte[size];
        int at = 0;
        try {
            while (in.hasRemaining()) {
                int token = in.get() & 0xFF;
                int literals = length(in, token >> 4, size);
                in.get(out, at, literals);
                at += literals;
                if (in.hasRemaining()) {
                    int offset = Short.toUnsignedInt(in.getShort());
                    if (offset == 0) {
                        throw corrupt("the file may be corrupt");
                    }
                    for (int left = length(in, token & LONG_LENGTH, size) + MIN_MATCH; left > 0; left--, at++) {
                        out[at] = out[at - offset];
                    }
                }
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException broken) {
            throw corrupt("the file may be corrupt");
        }
        return Arrays.copyOf(out, at);
    }

    private static int length(ByteBuffer in, int start, int most) {
        int length = start;
        for (int more = start == LONG_LENGTH ? 255 : 0; more == 255 && length <= most; length += more) {
            more = in.get() & 0xFF;
        }
        return length;
    }

    private static IoRefusal corrupt(String problem) {
        return new IoRefusal(
                "NotReadableError", "could not decompress file: " + problem + " (NS_ERROR_FILE_CORRUPTED)");
    }
}
