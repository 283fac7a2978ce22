package dev.cutaway.internal.protocol.gpu;

/** Names one renderer's stream of compositor frames. The browser gives it out, so no renderer can claim another's. */
public record FrameSinkId(int value) {
    @Override
    public String toString() {
        return "sink " + value;
    }
}
