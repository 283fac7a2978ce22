package dev.cutaway.internal.media.cdm;

import dev.cutaway.internal.protocol.findings.Surprise;
import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.trace.Reason;
import java.util.List;

/** Why a decryption module does what it does. */
sealed interface CdmReason extends Reason {
    record Licensed(String session, List<KeyId> keys) implements CdmReason {
        @Override
        public String why() {
            return "the licence gives session %s the keys %s; the page and the player are told only these ids"
                    .formatted(session, keys);
        }
    }

    record Refused(String cause) implements CdmReason {
        @Override
        public String why() {
            return "the decryption module refuses what the page gave it, and its keys stay as they were: " + cause;
        }
    }

    record Status(KeyId key, Terms.Verdict verdict) implements CdmReason {
        @Override
        public String why() {
            return "the key %s is %s: %s".formatted(key, verdict.status().label(), verdict.because());
        }
    }

    record Evicted(String session, int most) implements CdmReason {
        @Override
        public String why() {
            return "a decryption module has room for %d sessions, so it closes the oldest, %s".formatted(most, session);
        }
    }

    /** The element only waits, so nothing tells a page that does not read its key statuses. */
    record Unusable(KeyId key, Terms.Verdict verdict) implements CdmReason, Surprise {
        @Override
        public String why() {
            return "a player needs the key %s, which is %s: %s"
                    .formatted(key, verdict.status().label(), verdict.because());
        }

        @Override
        public String kind() {
            return "key-unusable";
        }

        @Override
        public String symptom() {
            return "An encrypted clip waits, with no error, although its licence was accepted.";
        }

        @Override
        public String fix() {
            return "Listen for keystatuseschange, and get a new licence or play a stream whose key is usable.";
        }
    }
}
