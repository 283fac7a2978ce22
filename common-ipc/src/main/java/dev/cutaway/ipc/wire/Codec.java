package dev.cutaway.ipc.wire;

/**
 * Carries a type that is no record, or that needs its own encoding. Implementations keep no state.
 *
 * @param <T> the type carried; it appears in printed messages by its {@code toString}
 */
public interface Codec<T> {
    /** Writes at least one field that stands for the value. */
    void write(T value, Pickle out);

    /**
     * Reads what {@link #write} wrote. The bytes come from another process, so check them.
     *
     * @throws RuntimeException to refuse the value, which makes the whole message malformed
     */
    T read(PickleReader in);
}
