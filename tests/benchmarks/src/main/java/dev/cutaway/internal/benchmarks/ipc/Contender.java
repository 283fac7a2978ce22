package dev.cutaway.internal.benchmarks.ipc;

import java.io.IOException;

/** One transport, connected to a JVM of its own. Each method returns when the other side has done all. */
interface Contender extends AutoCloseable {
    int MESSAGE_BYTES = 64;
    int CHUNK_BYTES = 256 * 1024;

    /** Has small messages echoed, one after another, and notes the nanoseconds that each took. */
    void roundTrips(long[] nanos) throws Exception;

    /** Sends small messages without waiting for any but the last. */
    void oneWay(int messages) throws Exception;

    /** Sends large chunks, which the other side reads into its own memory. */
    void bulk(int chunks) throws Exception;

    @Override
    void close() throws IOException;
}
