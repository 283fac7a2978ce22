package dev.cutaway.internal.protocol.chance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * 256 bits that random numbers follow from. What is derived from them tells nothing of them, or of its siblings.
 *
 * @param bits an array, of which a trace shows only the length: a page's keys follow from them
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Chance(byte[] bits) {
    public static final int BYTES = 32;

    public static Chance of(long seed) {
        return new Chance(ByteBuffer.allocate(BYTES).putLong(seed).array());
    }

    public Chance derive(String purpose) {
        try {
            MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
            sha256.update(bits);
            return new Chance(sha256.digest(purpose.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    /** For a quick generator, whose output gives its seed away. */
    public long weakSeed() {
        return ByteBuffer.wrap(derive("weak").bits).getLong();
    }
}
