package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.limits.Rate;

/** Stops asking the browser for the windows of a document that wants them without end. The popup blocker would refuse each. */
final class PopupThrottle {
    private static final int MAX_REQUESTS = 100;

    private final Rate rate = new Rate(MAX_REQUESTS);

    private PopupThrottle() {}

    static boolean admits(Window opener) {
        Rate rate = opener.supplements().get(PopupThrottle.class, PopupThrottle::new).rate;
        if (opener.frame().isActive() || rate.admits(opener.sequence().clock().elapsed(), 1)) {
            return true;
        }
        opener.warnOfLimit("a document may ask for %d windows %s without a user gesture; the rest are ignored"
                .formatted(MAX_REQUESTS, Rate.period()));
        return false;
    }
}
