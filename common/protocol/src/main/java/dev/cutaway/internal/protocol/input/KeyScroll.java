package dev.cutaway.internal.protocol.input;

import java.util.Optional;

/** A scroll that a key asks for. How far it goes depends on the scroller that takes it. */
public enum KeyScroll {
    LINE_UP,
    LINE_DOWN,
    LINE_LEFT,
    LINE_RIGHT,
    PAGE_UP,
    PAGE_DOWN,
    TOP,
    BOTTOM;

    public static Optional<KeyScroll> of(String key, boolean shift) {
        return Optional.ofNullable(
                switch (key) {
                    case "ArrowUp" -> LINE_UP;
                    case "ArrowDown" -> LINE_DOWN;
                    case "ArrowLeft" -> LINE_LEFT;
                    case "ArrowRight" -> LINE_RIGHT;
                    case "PageUp" -> PAGE_UP;
                    case "PageDown" -> PAGE_DOWN;
                    case " " -> shift ? PAGE_UP : PAGE_DOWN;
                    case "Home" -> TOP;
                    case "End" -> BOTTOM;
                    default -> null;
                });
    }
}
