package dev.cutaway.internal.protocol.media;

import java.util.List;

/**
 * How a sample is <a href="https://www.w3.org/TR/eme-stream-mp4/">encrypted with {@code cenc}</a>.
 *
 * @param subsamples empty if all of it is
 */
public record Encryption(KeyId key, byte[] iv, List<Subsample> subsamples) {
    /** So many clear bytes, followed by so many encrypted ones. */
    public record Subsample(int clear, int encrypted) {}

    public boolean fits(int sampleBytes) {
        return subsamples.isEmpty()
                || sampleBytes
                        == subsamples.stream()
                                .mapToLong(range ->
                                        Integer.toUnsignedLong(range.clear) + Integer.toUnsignedLong(range.encrypted))
                                .sum();
    }
}
