package dev.cutaway.internal.formats.input;

import java.time.Duration;
import java.util.List;

/** The ways that fingers take in a touch step, which are the same in Cutaway and in a real browser. */
public final class Strokes {
    /** A touch screen reports about once a frame. */
    public static final Duration BETWEEN_REPORTS = Duration.ofMillis(17);

    /** Fingers that have rested for this long start no fling when they lift. */
    public static final Duration REST = Duration.ofMillis(100);

    public static final int MOVES = 10;
    public static final long USUAL_SWIPE = 200;

    /** Chromium does not scale while the fingers are much closer than this. */
    private static final double NARROWEST_PINCH = 140;

    /** One finger's straight way, in pixels from the spot that the step names. */
    public record Stroke(double fromX, double fromY, double toX, double toY) {
        public double x(int move) {
            return fromX + (toX - fromX) * move / MOVES;
        }

        public double y(int move) {
            return fromY + (toY - fromY) * move / MOVES;
        }

        public boolean moves() {
            return fromX != toX || fromY != toY;
        }
    }

    private Strokes() {}

    public static List<Stroke> tap() {
        return List.of(new Stroke(0, 0, 0, 0));
    }

    public static List<Stroke> swipe(String direction, long pixels) {
        double way = (double) (direction.equals("up") || direction.equals("left") ? -pixels : pixels);
        return List.of(
                direction.equals("up") || direction.equals("down")
                        ? new Stroke(0, 0, 0, way)
                        : new Stroke(0, 0, way, 0));
    }

    /** The fingers are left and right of the spot. */
    public static List<Stroke> pinch(long percent) {
        double factor = (double) percent / 100;
        double from = NARROWEST_PINCH / 2 / Math.min(1, factor);
        return List.of(new Stroke(-from, 0, -from * factor, 0), new Stroke(from, 0, from * factor, 0));
    }
}
