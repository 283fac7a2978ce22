package dev.cutaway.internal.renderer.frame;

import java.time.Duration;

/** Ignores a frame's navigations beyond Chromium's rate, which also ends a page that reloads itself for ever. */
final class NavigationThrottle {
    private static final int MAX_NAVIGATIONS = 200;
    private static final Duration PERIOD = Duration.ofSeconds(10);

    private Duration periodEnd = Duration.ZERO;
    private int count;

    boolean admits(Window initiator) {
        Duration now = initiator.sequence().clock().elapsed();
        if (now.compareTo(periodEnd) >= 0) {
            periodEnd = now.plus(PERIOD);
            count = 0;
        }
        if (count == MAX_NAVIGATIONS) {
            initiator.warnOfLimit("a page may navigate a frame %d times in %d s; the rest are ignored"
                    .formatted(MAX_NAVIGATIONS, PERIOD.toSeconds()));
            return false;
        }
        count++;
        return true;
    }
}
