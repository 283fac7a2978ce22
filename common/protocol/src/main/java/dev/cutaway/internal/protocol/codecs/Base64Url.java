package dev.cutaway.internal.protocol.codecs;

import java.util.Base64;
import java.util.Optional;

/** The <a href="https://www.rfc-editor.org/rfc/rfc7515#section-2">encoding</a> of keys and tokens on the web, which has no padding. */
public final class Base64Url {
    private Base64Url() {}

    public static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    public static Optional<byte[]> decode(String text) {
        try {
            return Optional.of(Base64.getUrlDecoder().decode(text));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
