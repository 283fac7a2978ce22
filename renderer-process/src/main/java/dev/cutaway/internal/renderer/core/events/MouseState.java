package dev.cutaway.internal.renderer.core.events;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import java.util.Set;

/**
 * Where the mouse is, in the frame's viewport and on the screen, and what is pressed.
 *
 * @param button the one that changed: 0 is the main button
 * @param buttons those that are down, as a bit set
 */
public record MouseState(
        double clientX,
        double clientY,
        double screenX,
        double screenY,
        int button,
        int buttons,
        int clickCount,
        Set<String> modifiers) {
    /** The state of a click that no mouse made. */
    public static final MouseState NONE = new MouseState(0, 0, 0, 0, 0, 0, 0, Set.of());

    public static MouseState of(Dictionary init) {
        return new MouseState(
                init.number("clientX", 0),
                init.number("clientY", 0),
                init.number("screenX", 0),
                init.number("screenY", 0),
                (int) init.number("button", 0),
                (int) init.number("buttons", 0),
                (int) init.number("detail", 0),
                ModifierKeys.of(init));
    }
}
