package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.protocol.geometry.Point;
import java.time.Duration;

/** Tells the second tap of a double one from a first. */
final class TapCounter {
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(400);
    private static final double FURTHEST = 20;

    private Point place = Point.ZERO;
    private Duration lifted = Duration.ZERO;
    private int count;

    int count(Point point, Duration down, Duration up) {
        boolean follows = down.minus(lifted).compareTo(LONGEST_PAUSE) <= 0
                && point.minus(place).length() <= FURTHEST;
        count = follows ? count % 3 + 1 : 1;
        place = point;
        lifted = up;
        return count;
    }

    void forget() {
        count = 0;
    }
}
