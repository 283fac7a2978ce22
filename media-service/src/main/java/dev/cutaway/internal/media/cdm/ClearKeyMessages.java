package dev.cutaway.internal.media.cdm;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.protocol.media.KeySystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a page and Clear Key exchange. Whatever is malformed throws {@link IllegalArgumentException}. */
final class ClearKeyMessages {
    /** https://www.w3.org/TR/eme-initdata-cenc/#common-system */
    private static final String COMMON_SYSTEM = "1077efecc0b24d02ace33c1e52e2fb4b";

    private static final int PSSH = 0x70737368;
    private static final int SMALLEST_PSSH = 32;
    private static final int LONGEST_KEY_ID = 512;

    record Grant(byte[] key, Terms terms) {}

    private ClearKeyMessages() {}

    /** https://www.w3.org/TR/eme-initdata-registry/ */
    static List<KeyId> keysIn(String type, byte[] initData) {
        return switch (type) {
            case "keyids" ->
                list(json(initData, "initialization data"), "kids").stream()
                        .map(kid -> keyId(base64(kid, "kids")))
                        .toList();
            case "webm" -> List.of(keyId(initData));
            case "cenc" -> keysInBoxes(ByteBuffer.wrap(initData));
            default -> List.of();
        };
    }

    /** https://www.w3.org/TR/encrypted-media/#clear-key-request-format */
    static byte[] request(List<KeyId> keys) {
        List<String> kids = keys.stream()
                .map(key -> Base64.getUrlEncoder().withoutPadding().encodeToString(key.bytes()))
                .toList();
        try {
            return JSON.std
                    .composeBytes()
                    .startObject()
                    .putObject("kids", kids)
                    .put("type", "temporary")
                    .end()
                    .finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** https://www.w3.org/TR/encrypted-media/#clear-key-license-format */
    static Map<KeyId, Grant> licence(byte[] message, KeySystem system) {
        Map<KeyId, Grant> keys = new LinkedHashMap<>();
        for (Object entry : list(json(message, "licence"), "keys")) {
            if (!(entry instanceof Map<?, ?> jwk) || !"oct".equals(jwk.get("kty"))) {
                throw new IllegalArgumentException("Each of the licence's keys needs \"kty\": \"oct\".");
            }
            byte[] key = base64(jwk.get("k"), "k");
            if (key.length != Cenc.BLOCK) {
                throw new IllegalArgumentException("A key has 16 bytes, not " + key.length + ".");
            }
            Object terms = system == KeySystem.WITH_TERMS ? jwk.get("terms") : null;
            if (terms != null && !(terms instanceof Map)) {
                throw new IllegalArgumentException("A key's \"terms\" must be an object.");
            }
            keys.put(
                    keyId(base64(jwk.get("kid"), "kid")),
                    new Grant(key, terms == null ? Terms.NONE : Terms.read((Map<?, ?>) terms)));
        }
        return keys;
    }

    private static List<KeyId> keysInBoxes(ByteBuffer boxes) {
        List<KeyId> keys = new ArrayList<>();
        while (boxes.hasRemaining()) {
            int size = boxes.remaining() < SMALLEST_PSSH ? 0 : boxes.getInt(boxes.position());
            if (size < SMALLEST_PSSH || size > boxes.remaining() || boxes.getInt(boxes.position() + 4) != PSSH) {
                throw new IllegalArgumentException("The initialization data is not a series of pssh boxes.");
            }
            ByteBuffer box = boxes.slice(boxes.position(), size);
            boxes.position(boxes.position() + size);
            if (box.get(8) == 1 && nextId(box.position(12)).hex().equals(COMMON_SYSTEM)) {
                for (int left = box.getInt(); left > 0 && box.remaining() >= Cenc.BLOCK; left--) {
                    keys.add(nextId(box));
                }
            }
        }
        return keys;
    }

    private static KeyId nextId(ByteBuffer box) {
        byte[] id = new byte[Cenc.BLOCK];
        box.get(id);
        return KeyId.of(id);
    }

    private static KeyId keyId(byte[] bytes) {
        if (bytes.length == 0 || bytes.length > LONGEST_KEY_ID) {
            throw new IllegalArgumentException("A key id has from 1 to 512 bytes, not " + bytes.length + ".");
        }
        return KeyId.of(bytes);
    }

    private static byte[] base64(@Nullable Object value, String member) {
        if (value instanceof String text && text.matches("[\\w-]*") && text.length() % 4 != 1) {
            return Base64.getUrlDecoder().decode(text);
        }
        throw new IllegalArgumentException("\"" + member + "\" must be base64url without padding.");
    }

    private static List<?> list(Map<String, Object> document, String member) {
        if (document.get(member) instanceof List<?> list && !list.isEmpty()) {
            return list;
        }
        throw new IllegalArgumentException("The JSON has no list \"" + member + "\", or it is empty.");
    }

    private static Map<String, Object> json(byte[] text, String what) {
        try {
            return Objects.requireNonNullElse(JSON.std.mapFrom(text), Map.of());
        } catch (IOException e) {
            throw new IllegalArgumentException("The " + what + " is not JSON.", e);
        }
    }
}
