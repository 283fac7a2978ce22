package dev.cutaway.internal.protocol.input;

import dev.cutaway.internal.protocol.geometry.Point;
import java.util.List;

/** Something that a person did. Positions are in the space of the widget that gets the event. */
public sealed interface InputEvent {
    record Mouse(Action action, Point position, Buttons buttons) implements InputEvent {
        public enum Action {
            MOVE,
            DOWN,
            UP,
            LEAVE
        }
    }

    /** {@code fingers} are those that changed. Only a {@code cancelable} touch waits for the page's listeners. */
    record Touch(Action action, List<Finger> fingers, boolean cancelable) implements InputEvent {
        public enum Action {
            START,
            MOVE,
            /** A move that may still be part of a tap. Pointer events tell of it, and touch events do not. */
            WOBBLE,
            END,
            CANCEL,
            /** The browser has begun to scroll or zoom, which cancels the pointers. */
            TAKE_OVER
        }

        public record Finger(int id, Point position) {}
    }

    /** What the browser has made of a short touch. {@code count} is 2 in the second half of a double tap. */
    record Tap(Point position, int count) implements InputEvent {}

    record Wheel(Point position, Point delta) implements InputEvent {}

    /** {@code key} is a character, or a name such as "Enter", as in {@code KeyboardEvent.key}; so are the {@code modifiers} that are held. */
    record Key(boolean down, String key, List<String> modifiers) implements InputEvent {}
}
