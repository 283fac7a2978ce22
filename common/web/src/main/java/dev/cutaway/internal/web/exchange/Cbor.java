package dev.cutaway.internal.web.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The canonical CBOR of an exchange. Bytes are a {@code ByteBuffer}, text a {@code String}, and the rest lists and maps. */
final class Cbor {
    private static final int BYTES = 2;
    private static final int TEXT = 3;
    private static final int ARRAY = 4;
    private static final int MAP = 5;
    private static final int MAX_DEPTH = 16;

    private Cbor() {}

    /** @param what names it in the exception */
    static Object decode(byte[] bytes, String what) throws ExchangeException {
        try {
            Object value = read(ByteBuffer.wrap(bytes), 0);
            ExchangeException.require(Arrays.equals(encode(value), bytes), what + " is not canonical CBOR");
            return value;
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw new ExchangeException(what + " is not CBOR");
        }
    }

    static byte[] encode(Object value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (value instanceof Map<?, ?> map) {
            head(out, MAP, map.size());
            Map<byte[], byte[]> sorted = new TreeMap<>(Arrays::compareUnsigned);
            map.forEach((key, member) -> sorted.put(encode(key), encode(member)));
            sorted.forEach((key, member) -> {
                out.writeBytes(key);
                out.writeBytes(member);
            });
        } else if (value instanceof List<?> list) {
            head(out, ARRAY, list.size());
            list.forEach(item -> out.writeBytes(encode(item)));
        } else {
            byte[] content = value instanceof ByteBuffer bytes
                    ? bytesOf(bytes)
                    : value.toString().getBytes(UTF_8);
            head(out, value instanceof ByteBuffer ? BYTES : TEXT, content.length);
            out.writeBytes(content);
        }
        return out.toByteArray();
    }

    static byte[] bytesOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.limit()];
        buffer.get(0, bytes);
        return bytes;
    }

    private static void head(ByteArrayOutputStream out, int type, int length) {
        int size = length < 24 ? 0 : length < 1 << 8 ? 1 : length < 1 << 16 ? 2 : 4;
        out.write(type << 5 | (size == 0 ? length : 24 + size / 2));
        out.write(ByteBuffer.allocate(4).putInt(length).array(), 4 - size, size);
    }

    private static Object read(ByteBuffer in, int depth) {
        int first = in.get() & 0xff;
        int type = first >> 5;
        int length = switch (first & 31) {
            case 24 -> in.get() & 0xff;
            case 25 -> in.getShort() & 0xffff;
            case 26 -> in.getInt();
            default -> (first & 31) < 24 ? first & 31 : -1;
        };
        if (type < BYTES || type > MAP || length < 0 || length > in.remaining() || depth > MAX_DEPTH) {
            throw new IllegalArgumentException();
        }
        if (type <= TEXT) {
            byte[] content = new byte[length];
            in.get(content);
            return type == TEXT ? new String(content, UTF_8) : ByteBuffer.wrap(content);
        }
        List<Object> list = new ArrayList<>();
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < length; i++) {
            if (type == MAP) {
                map.put(read(in, depth + 1), read(in, depth + 1));
            } else {
                list.add(read(in, depth + 1));
            }
        }
        return type == MAP ? map : list;
    }
}
