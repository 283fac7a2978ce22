package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.limits.Rate;

/** Ignores a frame's navigations beyond Chromium's rate, which also ends a page that reloads itself for ever. */
final class NavigationRateLimit {
    private final Rate rate = new Rate(Rate.NAVIGATIONS);

    boolean admits(Window initiator) {
        boolean admitted = rate.admits(initiator.sequence().clock().elapsed(), 1);
        if (!admitted) {
            initiator.warnOfLimit("a page may navigate a frame %d times %s; the rest are ignored"
                    .formatted(Rate.NAVIGATIONS, Rate.period()));
        }
        return admitted;
    }
}
