package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.input.TouchAction;
import dev.cutaway.internal.trace.Reason;

/** Whether fingers that move are the browser's to scroll and zoom with, or the page's: https://w3c.github.io/pointerevents/#determining-supported-direct-manipulation-behavior */
sealed interface TouchVerdict extends Reason {
    static TouchVerdict of(boolean cancelled, TouchAction allowed, int fingers, Point scroll) {
        String gesture = fingers > 1 ? "zoom" : "pan " + directionOf(scroll);
        if (cancelled) {
            return new Cancelled(gesture);
        }
        boolean allows = fingers > 1 ? allowed.allowsZoom() : allowed.allowsPan(scroll);
        return allows ? new Taken(gesture, allowed) : new Withheld(gesture, allowed);
    }

    private static String directionOf(Point scroll) {
        if (Math.abs(scroll.x()) > Math.abs(scroll.y())) {
            return scroll.x() < 0 ? "left" : "right";
        }
        return scroll.y() < 0 ? "up" : "down";
    }

    record Cancelled(String gesture) implements TouchVerdict {
        @Override
        public String why() {
            return "a touch listener called preventDefault(), so the browser does not " + gesture;
        }
    }

    record Withheld(String gesture, TouchAction allowed) implements TouchVerdict {
        @Override
        public String why() {
            return "touch-action comes to %s under the fingers, so the browser does not %s, and the page keeps its pointer events"
                    .formatted(allowed, gesture);
        }
    }

    record Taken(String gesture, TouchAction allowed) implements TouchVerdict {
        @Override
        public String why() {
            return "touch-action comes to %s under the fingers and no listener has cancelled, so the browser may %s, and the page gets pointercancel"
                    .formatted(allowed, gesture);
        }
    }
}
