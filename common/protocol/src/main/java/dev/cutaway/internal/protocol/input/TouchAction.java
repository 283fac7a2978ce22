package dev.cutaway.internal.protocol.input;

import dev.cutaway.internal.protocol.geometry.Point;
import java.util.List;

/** The gestures that <a href="https://w3c.github.io/pointerevents/#the-touch-action-css-property">touch-action</a> leaves to the browser. */
public record TouchAction(int gestures) {
    private static final int LEFT = 1;
    private static final int RIGHT = 2;
    private static final int UP = 4;
    private static final int DOWN = 8;
    private static final int PANS = LEFT | RIGHT | UP | DOWN;
    private static final int ZOOM = 16;

    public static final TouchAction NONE = new TouchAction(0);
    public static final TouchAction AUTO = new TouchAction(PANS | ZOOM);

    /** Takes a valid value of the property. */
    public static TouchAction of(String css) {
        int gestures = 0;
        for (String keyword : css.split(" ", -1)) {
            gestures |= switch (keyword) {
                case "auto", "manipulation" -> PANS | ZOOM;
                case "pan-x" -> LEFT | RIGHT;
                case "pan-left" -> LEFT;
                case "pan-right" -> RIGHT;
                case "pan-y" -> UP | DOWN;
                case "pan-up" -> UP;
                case "pan-down" -> DOWN;
                case "pinch-zoom" -> ZOOM;
                default -> 0;
            };
        }
        return new TouchAction(gestures);
    }

    public TouchAction and(TouchAction other) {
        return new TouchAction(gestures & other.gestures);
    }

    /** A scroller, or a frame, pans whatever the elements around it say. */
    public TouchAction withPans() {
        return new TouchAction(gestures | PANS);
    }

    public boolean allowsZoom() {
        return (gestures & ZOOM) != 0;
    }

    /** The longer side of a scroll's first step decides for all of it. */
    public boolean allowsPan(Point scroll) {
        int across = Math.abs(scroll.x()) < Math.abs(scroll.y()) ? 0 : scroll.x() < 0 ? LEFT : RIGHT;
        int along = Math.abs(scroll.y()) < Math.abs(scroll.x()) ? 0 : scroll.y() < 0 ? UP : DOWN;
        return (gestures & (across | along)) != 0;
    }

    /** Drops an axis along which no pan is allowed. */
    public Point confine(Point scroll) {
        return new Point(
                (gestures & (LEFT | RIGHT)) == 0 ? 0 : scroll.x(), (gestures & (UP | DOWN)) == 0 ? 0 : scroll.y());
    }

    @Override
    public String toString() {
        String listed = (List.of("", "pan-left ", "pan-right ", "pan-x ").get(gestures & (LEFT | RIGHT))
                        + List.of("", "pan-up ", "pan-down ", "pan-y ").get((gestures & (UP | DOWN)) / UP)
                        + (allowsZoom() ? "pinch-zoom" : ""))
                .strip();
        return equals(AUTO) ? "auto" : listed.isEmpty() ? "none" : listed;
    }
}
