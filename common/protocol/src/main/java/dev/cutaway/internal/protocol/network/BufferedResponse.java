package dev.cutaway.internal.protocol.network;

/** A response with its whole body. Nobody changes the bytes. */
@SuppressWarnings("ArrayRecordComponent")
public record BufferedResponse(ResponseHead head, byte[] body) {
    @Override
    public String toString() {
        return head.toString();
    }
}
