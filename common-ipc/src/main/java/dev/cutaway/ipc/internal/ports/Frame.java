package dev.cutaway.ipc.internal.ports;

/** What one node tells a port of another. */
sealed interface Frame {
    /** An item with its place in the stream, since items may take different ways while an end moves. */
    record Numbered(long number, Item item) implements Frame {}

    /** To a forwarder: only the stream's first {@code count} items come this way. */
    record Retire(long count) implements Frame {}

    /** To a forwarder: its port has closed. */
    record Dismiss() implements Frame {}

    /** The stream has lost items, and ends at once. */
    record Broken(int code, String description) implements Frame {}

    /** The peer has closed. Its last items may still be on their way, unless a forwarder has died. */
    record PeerMissing() implements Frame {}

    /** Lets go of what a frame carries, because it cannot be delivered. */
    static void discard(Frame frame) {
        if (frame instanceof Numbered numbered && numbered.item() instanceof Message message) {
            message.discard();
        }
    }
}
