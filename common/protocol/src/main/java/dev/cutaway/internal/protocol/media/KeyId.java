package dev.cutaway.internal.protocol.media;

import java.util.HexFormat;

/** The public name of a key, in hexadecimal. */
public record KeyId(String hex) {
    public KeyId {
        hex = HexFormat.of().formatHex(HexFormat.of().parseHex(hex));
    }

    public static KeyId of(byte[] bytes) {
        return new KeyId(HexFormat.of().formatHex(bytes));
    }

    public byte[] bytes() {
        return HexFormat.of().parseHex(hex);
    }

    @Override
    public String toString() {
        return hex;
    }
}
