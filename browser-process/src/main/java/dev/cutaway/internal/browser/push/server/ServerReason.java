package dev.cutaway.internal.browser.push.server;

import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.protocol.findings.Surprise;
import dev.cutaway.internal.trace.Reason;

/** What the push server does with a message, and why. */
public sealed interface ServerReason extends Reason {
    record Forwarded(int bytes) implements ServerReason {
        @Override
        public String why() {
            return "the browser is connected, so the push server passes on %d bytes that it cannot read"
                    .formatted(bytes);
        }
    }

    record Stored(long seconds, boolean replaces) implements ServerReason {
        @Override
        public String why() {
            return "the browser is not connected, so the push server keeps the message for up to %d s%s"
                    .formatted(seconds, replaces ? ", in place of an older one of its topic" : "");
        }
    }

    record Expired(long seconds) implements ServerReason, Surprise {
        @Override
        public String why() {
            return "the browser was not connected within the message's TTL of %d s, so the push server drops it"
                    .formatted(seconds);
        }

        @Override
        public String kind() {
            return "push-not-delivered";
        }

        @Override
        public String symptom() {
            return "A push message is accepted, and never arrives.";
        }

        @Override
        public String fix() {
            return "Send it with a longer TTL.";
        }
    }

    record Refused(int status, String flaw, String fix) implements ServerReason, Blocked {
        @Override
        public String why() {
            return "the push server answers a message with status %d: %s".formatted(status, flaw);
        }

        @Override
        public String kind() {
            return "push-not-delivered";
        }

        @Override
        public String symptom() {
            return "A push message does not arrive.";
        }
    }
}
