package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.limits.Rate;

/** Stops asking the browser for the windows of a document that it keeps refusing. */
final class PopupRateLimit {
    private static final int MAX_REFUSALS = 100;

    private final Rate refusals = new Rate(MAX_REFUSALS);

    boolean admits(Window opener) {
        if (opener.frame().isActive()
                || !refusals.isSpent(opener.sequence().clock().elapsed())) {
            return true;
        }
        opener.warnOfLimit("a document was refused %d windows %s; without a user gesture, the rest are ignored"
                .formatted(MAX_REFUSALS, Rate.period()));
        return false;
    }

    void didRefuse(Window opener) {
        refusals.admits(opener.sequence().clock().elapsed(), 1);
    }
}
