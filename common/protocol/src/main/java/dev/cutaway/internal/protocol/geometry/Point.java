package dev.cutaway.internal.protocol.geometry;

/** A position or an offset. */
public record Point(double x, double y) {
    public static final Point ZERO = new Point(0, 0);

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double length() {
        return Math.hypot(x, y);
    }

    public boolean isZero() {
        return x == 0 && y == 0;
    }

    @Override
    public String toString() {
        return "(" + Math.round(x) + ", " + Math.round(y) + ")";
    }

    /** The nearest point between the origin and {@code limit}. */
    public Point clampedTo(Point limit) {
        return new Point(Math.max(0, Math.min(x, limit.x)), Math.max(0, Math.min(y, limit.y)));
    }
}
