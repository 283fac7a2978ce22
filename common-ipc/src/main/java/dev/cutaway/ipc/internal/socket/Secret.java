package dev.cutaway.ipc.internal.socket;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.LongSupplier;

/** A process's one-time token, which is also the key that signs introductions to it. */
public final class Secret {
    private static final int BYTES = 32;
    private static final int SHA256_BLOCK_BYTES = 64;

    private final byte[] key;

    private Secret(byte[] key) {
        this.key = key;
    }

    static Secret random(SecureRandom random) {
        byte[] key = new byte[BYTES];
        random.nextBytes(key);
        return new Secret(key);
    }

    static Secret fromHex(String hex) {
        if (hex.length() != 2 * BYTES) {
            throw new IllegalArgumentException("a token has " + 2 * BYTES + " digits");
        }
        return new Secret(HexFormat.of().parseHex(hex));
    }

    String toHex() {
        return HexFormat.of().formatHex(key);
    }

    /**
     * HMAC-SHA-256, made from the digest because loading {@code javax.crypto} would slow the start of
     * every process.
     *
     * @see <a href="https://www.rfc-editor.org/rfc/rfc2104#section-2">RFC 2104</a>
     */
    byte[] sign(String text) {
        MessageDigest digest = sha256();
        digest.update(paddedKey(0x36));
        byte[] inner = digest.digest(text.getBytes(UTF_8));
        digest.update(paddedKey(0x5c));
        return digest.digest(inner);
    }

    boolean verifies(String text, byte[] signature) {
        return MessageDigest.isEqual(sign(text), signature);
    }

    /** The name of the first pipe's ports, on which both holders of this secret agree. */
    public long primordialPortName() {
        return ByteBuffer.wrap(sign("primordial port")).getLong() | 1;
    }

    /** An endless supply of numbers that nobody without this secret can guess. It is not thread-safe. */
    LongSupplier unguessableNumbers() {
        return new LongSupplier() {
            private ByteBuffer block = ByteBuffer.allocate(0);
            private long blocks;

            @Override
            public long getAsLong() {
                if (!block.hasRemaining()) {
                    block = ByteBuffer.wrap(sign(Long.toString(++blocks)));
                }
                return block.getLong() | 1;
            }
        };
    }

    private byte[] paddedKey(int pad) {
        byte[] padded = Arrays.copyOf(key, SHA256_BLOCK_BYTES);
        for (int i = 0; i < padded.length; i++) {
            padded[i] = (byte) (padded[i] ^ pad);
        }
        return padded;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
