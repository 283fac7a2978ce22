package dev.cutaway.internal.webdriver.input;

import dev.cutaway.internal.protocol.geometry.Point;
import java.util.Optional;

/** What one device does in one tick. */
public sealed interface InputAction {
    /** How long it makes its tick last. */
    default long millis() {
        return 0;
    }

    record Pause(long millis) implements InputAction {}

    /** @param value a character, or one of the standard's private code points */
    record Key(boolean down, String value) implements InputAction {}

    record Button(boolean down, int button) implements InputAction {}

    record Move(Target target, long millis) implements InputAction {}

    /** What a pointer of the type touch does: a {@link Button}, a {@link Move} or a {@link Cancel}. */
    record OfFinger(String source, InputAction action) implements InputAction {
        @Override
        public long millis() {
            return action.millis();
        }
    }

    record Cancel() implements InputAction {}

    record Scroll(Target target, Point delta, long millis) implements InputAction {}

    /** An offset from an element's centre, from the pointer, or else from the corner of the viewport. */
    record Target(Optional<String> element, boolean fromPointer, Point offset) {}
}
