package dev.cutaway.internal.protocol.ids;

/** Names one document of a frame: a {@code RenderFrameHost} and its peer in a renderer. */
public record FrameHostId(int value) {
    @Override
    public String toString() {
        return "H" + value;
    }
}
