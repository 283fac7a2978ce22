package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.web.url.Url;
import java.time.Duration;

/** A click on a notification lets its worker open or focus one window, for as long as in Chromium. */
final class WindowGesture {
    private static final Duration LIFE = Duration.ofSeconds(10);

    private Duration end = Duration.ZERO;

    void grant(Duration now) {
        end = now.plus(LIFE);
    }

    boolean consume(Duration now) {
        boolean had = now.compareTo(end) < 0;
        end = Duration.ZERO;
        return had;
    }

    record Missing(Url script, String deed) implements Blocked {
        @Override
        public String why() {
            return "the service worker %s may %s a window only once after a click on a notification, and within %d s"
                    .formatted(script, deed, LIFE.toSeconds());
        }

        @Override
        public String kind() {
            return "needs-user-activation";
        }

        @Override
        public String symptom() {
            return "A service worker's attempt to %s a window rejects with InvalidAccessError.".formatted(deed);
        }

        @Override
        public String fix() {
            return "Call either clients.openWindow() or client.focus(), early in the notificationclick listener.";
        }
    }
}
