package dev.cutaway.internal.renderer.rendering.css;

/** The stages of a frame on the main thread, in order. Redoing one means redoing those after it. */
public enum Stage {
    STYLE,
    LAYOUT,
    PAINT,
    COMMIT,
    /** Nothing is left to do. */
    CLEAN;

    public Stage earlier(Stage other) {
        return compareTo(other) <= 0 ? this : other;
    }

    /** Whether starting over from this stage includes {@code stage}. */
    public boolean includes(Stage stage) {
        return compareTo(stage) <= 0;
    }
}
