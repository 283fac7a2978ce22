package dev.cutaway.internal.protocol.media;

/** Names a CDM or a surface across processes. It is random, so only those who were told it can use it. */
public record MediaToken(long value) {
    @Override
    public String toString() {
        return "token " + Long.toHexString(value >>> 48);
    }
}
