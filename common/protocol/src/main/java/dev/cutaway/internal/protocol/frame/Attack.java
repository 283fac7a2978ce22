package dev.cutaway.internal.protocol.frame;

import java.util.Locale;

/** What a renderer does once an attacker is said to control it. Each sends real messages, and the browser is not forewarned. */
public enum Attack {
    COMMIT_URL,
    COMMIT_ORIGIN,
    READ_COOKIES,
    READ_STORAGE,
    FAKE_MESSAGE_SOURCE,
    FAKE_INITIATOR,
    BIND_INTERFACE,
    BIND_PRIVILEGED,
    FAKE_ACTOR,
    MALFORMED_MESSAGE,
    READ_MEMORY;

    /** The word in a scenario file. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
