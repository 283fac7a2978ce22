package dev.cutaway.internal.renderer.rendering.compositor;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.geometry.Transform;

/**
 * The part of a main frame's viewport that a pinch has left in view. Layout knows nothing of it.
 *
 * @param offset of its corner, in the page's pixels
 */
public record PinchZoom(double scale, Point offset) {
    public static final PinchZoom NONE = new PinchZoom(1, Point.ZERO);

    private static final double LARGEST_SCALE = 4;

    /** What is under the anchor stays there. */
    PinchZoom scaled(double factor, Point anchor, Size viewport) {
        double next = Math.max(1, Math.min(LARGEST_SCALE, scale * factor));
        return new PinchZoom(next, offset).moved(anchor.times(1 / scale - 1 / next), viewport);
    }

    PinchZoom moved(Point delta, Size viewport) {
        Point room = new Point(viewport.width(), viewport.height()).times(1 - 1 / scale);
        return new PinchZoom(scale, offset.plus(delta).clampedTo(room));
    }

    Rect shown(Size viewport) {
        return new Rect(offset.x(), offset.y(), viewport.width() / scale, viewport.height() / scale);
    }

    Transform toScreen() {
        return equals(NONE)
                ? Transform.IDENTITY
                : Transform.scaling(scale, scale).times(Transform.translation(Point.ZERO.minus(offset)));
    }
}
