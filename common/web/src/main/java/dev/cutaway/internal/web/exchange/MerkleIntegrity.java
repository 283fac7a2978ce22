package dev.cutaway.internal.web.exchange;

import static dev.cutaway.internal.web.exchange.ExchangeException.require;

import dev.cutaway.internal.web.http.Headers;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Base64;
import java.util.Deque;
import java.util.List;

/** The content coding in which each record proves the next: https://datatracker.ietf.org/doc/html/draft-thomson-http-mice-03 */
public final class MerkleIntegrity {
    public static final String CODING = "mi-sha256-03";

    private static final int MAX_RECORD = 16384;
    private static final int PROOF = 32;

    /** @param digest the value of the {@code Digest} header */
    @SuppressWarnings("ArrayRecordComponent")
    public record Encoded(String digest, byte[] bytes) {}

    private MerkleIntegrity() {}

    public static Encoded encode(byte[] content, int recordSize) {
        Deque<byte[]> parts = new ArrayDeque<>();
        byte[] next = new byte[0];
        for (int start = Math.max(content.length - 1, 0) / recordSize * recordSize; start >= 0; start -= recordSize) {
            byte[] record = Arrays.copyOfRange(content, start, Math.min(start + recordSize, content.length));
            parts.push(next);
            parts.push(record);
            next = proofOf(record, next);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (content.length > 0) {
            out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(recordSize).array());
            parts.forEach(out::writeBytes);
        }
        return new Encoded(digestOf(next), out.toByteArray());
    }

    /** Writes each record once it is proven, so those before a flaw have been written. */
    public static void decode(Headers headers, byte[] bytes, ByteArrayOutputStream content) throws ExchangeException {
        String flaw = "its payload is not the one that was signed";
        List<String> expected = headers.list("Digest");
        ByteBuffer in = ByteBuffer.wrap(bytes);
        long recordSize = bytes.length == 0 ? 1 : bytes.length > Long.BYTES ? in.getLong() : 0;
        require(
                recordSize > 0 && recordSize <= MAX_RECORD,
                "the size of its payload's records is not from 1 to " + MAX_RECORD);
        do {
            boolean last = in.remaining() <= recordSize;
            require(last || in.remaining() > recordSize + PROOF, flaw);
            byte[] record = new byte[last ? in.remaining() : (int) recordSize];
            byte[] next = new byte[last ? 0 : PROOF];
            in.get(record).get(next);
            require(expected.contains(digestOf(proofOf(record, next))), flaw);
            content.writeBytes(record);
            expected = List.of(digestOf(next));
        } while (in.hasRemaining());
    }

    public static byte[] sha256(byte[]... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Arrays.stream(parts).forEach(digest::update);
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] proofOf(byte[] record, byte[] nextProof) {
        return sha256(record, nextProof, new byte[] {(byte) (nextProof.length == 0 ? 0 : 1)});
    }

    private static String digestOf(byte[] proof) {
        return CODING + "=" + Base64.getEncoder().encodeToString(proof);
    }
}
