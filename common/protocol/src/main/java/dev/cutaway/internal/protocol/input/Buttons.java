package dev.cutaway.internal.protocol.input;

import java.util.List;

/**
 * What is pressed during an event of the mouse.
 *
 * @param changed the button that goes down or up, as in {@code MouseEvent.button}
 * @param held those that are down afterwards, as in {@code MouseEvent.buttons}
 * @param clicks 2 in the second half of a double click
 * @param modifiers such as "Shift"
 */
public record Buttons(int changed, int held, int clicks, List<String> modifiers) {
    public static final int MAIN = 0;
    public static final int MIDDLE = 1;
    public static final int SECONDARY = 2;

    public static final Buttons NONE = new Buttons(MAIN, 0, 0, List.of());
    public static final Buttons MAIN_DOWN = new Buttons(MAIN, 1, 1, List.of());

    /** The first half of a single click. */
    public static Buttons down(int button, List<String> modifiers) {
        return new Buttons(button, bitOf(button), 1, modifiers);
    }

    /** The second half of this click. */
    public Buttons released() {
        return new Buttons(changed, 0, clicks, modifiers);
    }

    /** The same keys, and no button. */
    public Buttons keysAlone() {
        return new Buttons(MAIN, 0, 0, modifiers);
    }

    /** A button's part in {@link #held}. */
    public static int bitOf(int button) {
        return button == MIDDLE ? 4 : button == SECONDARY ? 2 : 1 << button;
    }
}
