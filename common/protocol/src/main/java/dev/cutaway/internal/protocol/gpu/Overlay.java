package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.geometry.Rect;

/** A part of the picture that the inspector can outline. */
public record Overlay(Kind kind, Rect rect, String process, String label) {
    public enum Kind {
        PROCESS,
        LAYER,
        TILE,
        NON_FAST_SCROLLABLE
    }
}
