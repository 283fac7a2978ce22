package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Rect;

/** A union of rectangles that grows in place. As in {@link Rect#union}, empty ones do not count. */
final class Extent {
    private double left = Double.POSITIVE_INFINITY;
    private double top = Double.POSITIVE_INFINITY;
    private double right = Double.NEGATIVE_INFINITY;
    private double bottom = Double.NEGATIVE_INFINITY;

    Extent(Rect start) {
        add(start.x(), start.y(), start.right(), start.bottom());
    }

    void add(double fromX, double fromY, double toX, double toY) {
        if (toX > fromX && toY > fromY) {
            left = fromX < left ? fromX : left;
            top = fromY < top ? fromY : top;
            right = toX > right ? toX : right;
            bottom = toY > bottom ? toY : bottom;
        }
    }

    Rect toRect() {
        return left < right ? Rect.between(left, top, right, bottom) : Rect.EMPTY;
    }
}
