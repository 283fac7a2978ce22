package dev.cutaway.internal.network.transport;

/** A response is held whole before it is handed on, so its size has a limit. */
public final class BodyLimit {
    public static final int BYTES = 32 << 20;

    private BodyLimit() {}
}
