package dev.cutaway.internal.web.exchange;

import com.upokecenter.cbor.CBOREncodeOptions;
import com.upokecenter.cbor.CBORException;
import com.upokecenter.cbor.CBORObject;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The canonical CBOR of an exchange. Bytes are a {@code ByteBuffer}, text a {@code String}, and the rest lists and maps. */
final class Cbor {
    private static final CBOREncodeOptions CANONICAL = CBOREncodeOptions.DefaultCtap2Canonical;

    private Cbor() {}

    /** @param what names it in the exception */
    static Object decode(byte[] bytes, String what) throws ExchangeException {
        try {
            return unwrap(CBORObject.DecodeFromBytes(bytes, CANONICAL));
        } catch (CBORException e) {
            throw new ExchangeException(what + " is not canonical CBOR");
        }
    }

    static byte[] encode(Object value) {
        return wrap(value).EncodeToBytes(CANONICAL);
    }

    static byte[] bytesOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.limit()];
        buffer.get(0, bytes);
        return bytes;
    }

    private static CBORObject wrap(Object value) {
        if (value instanceof Map<?, ?> members) {
            CBORObject map = CBORObject.NewMap();
            members.forEach((key, member) -> map.Add(wrap(key), wrap(member)));
            return map;
        }
        if (value instanceof List<?> items) {
            return CBORObject.FromObject(items.stream().map(Cbor::wrap).toArray(CBORObject[]::new));
        }
        return value instanceof ByteBuffer bytes
                ? CBORObject.FromObject(bytesOf(bytes))
                : CBORObject.FromObject(value.toString());
    }

    private static Object unwrap(CBORObject value) {
        return switch (value.getType()) {
            case ByteString -> ByteBuffer.wrap(value.GetByteString());
            case TextString -> value.AsString();
            case Array -> value.getValues().stream().map(Cbor::unwrap).toList();
            case Map -> {
                Map<Object, Object> map = new LinkedHashMap<>();
                value.getKeys().forEach(key -> map.put(unwrap(key), unwrap(value.get(key))));
                yield map;
            }
            default -> value;
        };
    }
}
