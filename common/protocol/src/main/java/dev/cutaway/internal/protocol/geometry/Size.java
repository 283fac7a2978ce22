package dev.cutaway.internal.protocol.geometry;

/** A width and a height. */
public record Size(double width, double height) {
    /** The size of an iframe that nothing has styled. */
    public static final Size DEFAULT_FRAME = new Size(300, 150);

    @Override
    public String toString() {
        return Math.round(width) + "x" + Math.round(height);
    }

    public Rect atOrigin() {
        return new Rect(0, 0, width, height);
    }
}
