package dev.cutaway.ipc.wire;

/** What one message may hold. A sender that goes beyond gets an exception; a receiver refuses. */
public final class WireLimits {
    /** The largest payload, in bytes. Bulk data belongs in a data pipe or in shared memory. */
    public static final int MAX_PAYLOAD_BYTES = 64 * 1024 * 1024;

    /** How deeply records may nest. */
    public static final int MAX_DEPTH = 200;

    /** How many endpoints, data pipes and buffers may be attached. */
    public static final int MAX_HANDLES = 1024;

    private WireLimits() {}
}
