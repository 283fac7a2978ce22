package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.limits.Rate;

/** Stops asking the browser for the windows of a document that it keeps refusing. */
final class PopupThrottle {
    private static final int MAX_REFUSALS = 100;

    private final Rate refusals = new Rate(MAX_REFUSALS);

    private PopupThrottle() {}

    static boolean admits(Window opener) {
        if (opener.frame().isActive()
                || !refusalsOf(opener).isSpent(opener.sequence().clock().elapsed())) {
            return true;
        }
        opener.warnOfLimit("a document was refused %d windows %s; without a user gesture, the rest are ignored"
                .formatted(MAX_REFUSALS, Rate.period()));
        return false;
    }

    static void didRefuse(Window opener) {
        refusalsOf(opener).admits(opener.sequence().clock().elapsed(), 1);
    }

    private static Rate refusalsOf(Window opener) {
        return opener.supplements().get(PopupThrottle.class, PopupThrottle::new).refusals;
    }
}
