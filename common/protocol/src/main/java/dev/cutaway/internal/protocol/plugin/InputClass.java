package dev.cutaway.internal.protocol.plugin;

import java.util.List;

/** The classes of input that an instance can ask for, each with its DOM events. */
public enum InputClass {
    MOUSE,
    KEYBOARD,
    WHEEL,
    TOUCH;

    public List<String> types() {
        return switch (this) {
            case MOUSE -> List.of("mousedown", "mouseup", "mousemove", "mouseenter", "mouseleave", "contextmenu");
            case KEYBOARD -> List.of("keydown", "keypress", "keyup");
            case WHEEL -> List.of("wheel");
            case TOUCH -> List.of("touchstart", "touchmove", "touchend", "touchcancel");
        };
    }
}
