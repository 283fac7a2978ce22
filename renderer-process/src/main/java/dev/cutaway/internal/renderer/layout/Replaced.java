package dev.cutaway.internal.renderer.layout;

import dev.cutaway.internal.protocol.geometry.Size;
import java.nio.ByteBuffer;
import java.util.List;

/** Content that CSS does not lay out, and only gives a rectangle. */
public sealed interface Replaced {
    /** The size of the content box when nothing else decides it. */
    Size naturalSize();

    /** An image file, still encoded; empty while it loads or if it is broken. */
    record Image(Size naturalSize, ByteBuffer file) implements Replaced {}

    /** Another document. */
    record Frame() implements Replaced {
        @Override
        public Size naturalSize() {
            return Size.DEFAULT_FRAME;
        }
    }

    /** A checkbox or a radio button. */
    record Toggle(boolean round, boolean checked) implements Replaced {
        @Override
        public Size naturalSize() {
            return new Size(13, 13);
        }
    }

    /** A text field, a menu or an input button, with the lines of text that it shows. */
    record Field(Size naturalSize, List<String> lines, Look look) implements Replaced {
        public enum Look {
            VALUE,
            PLACEHOLDER,
            BUTTON,
            MENU,
            AREA
        }
    }

    /** Something that takes room and is not drawn, such as a canvas. */
    record Blank(Size naturalSize) implements Replaced {}
}
