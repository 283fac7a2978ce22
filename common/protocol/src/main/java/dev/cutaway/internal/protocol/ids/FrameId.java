package dev.cutaway.internal.protocol.ids;

/** Names one frame for its whole life, across navigations and processes. */
public record FrameId(int value) {
    @Override
    public String toString() {
        return "F" + value;
    }
}
