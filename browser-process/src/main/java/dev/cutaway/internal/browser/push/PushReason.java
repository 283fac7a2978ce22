package dev.cutaway.internal.browser.push;

import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.protocol.findings.Surprise;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;

/** What becomes of a subscription or a message in the browser, and why. */
sealed interface PushReason extends Reason {
    record Subscribed(Url scope) implements PushReason {
        @Override
        public String why() {
            return "the push server has given an endpoint, so the browser makes keys for %s, and keeps the private one"
                    .formatted(scope);
        }
    }

    record Ended(Url scope) implements PushReason {
        @Override
        public String why() {
            return "%s has unsubscribed or is no longer registered, so its keys and its endpoint go".formatted(scope);
        }
    }

    record Forgotten(Url scope) implements PushReason {
        @Override
        public String why() {
            return "the push server no longer knows this browser, so the subscription of %s is lost, and its worker is told"
                    .formatted(scope);
        }
    }

    record Wakes(Url scope, boolean hasData) implements PushReason {
        @Override
        public String why() {
            return "a message %s is for %s, so its service worker gets a push event, whether or not a page is open"
                    .formatted(hasData ? "that the browser has decrypted" : "without data", scope);
        }
    }

    record Undecryptable(Url scope, String flaw) implements PushReason, Blocked {
        @Override
        public String why() {
            return "the browser drops a push message for %s: %s".formatted(scope, flaw);
        }

        @Override
        public String kind() {
            return "push-not-delivered";
        }

        @Override
        public String symptom() {
            return "The push server accepts a message, and no push event comes.";
        }

        @Override
        public String fix() {
            return "Encrypt it by RFC 8291, with the p256dh and auth keys of the present subscription.";
        }
    }

    record CutShort(Url scope) implements PushReason, Surprise {
        @Override
        public String why() {
            return "the service worker of %s stopped before its push event ended, and the message was acknowledged already"
                    .formatted(scope);
        }

        @Override
        public String kind() {
            return "push-not-delivered";
        }

        @Override
        public String symptom() {
            return "A push message is handled in part, and does not come again.";
        }

        @Override
        public String fix() {
            return "Show the notification first, and let the site fetch what it has missed.";
        }
    }

    record Silent(Url scope) implements PushReason, Surprise {
        @Override
        public String why() {
            return "the push event of %s ended with no notification showing, and no page of its origin in view"
                    .formatted(scope);
        }

        @Override
        public String kind() {
            return "push-silent";
        }

        @Override
        public String symptom() {
            return "Chrome may show a notification of its own in its place, and Firefox ends the subscription after several such messages.";
        }

        @Override
        public String fix() {
            return "Call registration.showNotification() for every message, and pass its promise to event.waitUntil().";
        }
    }
}
