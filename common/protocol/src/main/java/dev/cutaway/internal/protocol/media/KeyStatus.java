package dev.cutaway.internal.protocol.media;

import java.util.Locale;

/** <a href="https://www.w3.org/TR/encrypted-media/#dom-mediakeystatus">What a key is good for</a> now. */
public enum KeyStatus {
    USABLE,
    EXPIRED,
    RELEASED,
    OUTPUT_RESTRICTED,
    OUTPUT_DOWNSCALED,
    USABLE_IN_FUTURE,
    STATUS_PENDING,
    INTERNAL_ERROR;

    public boolean decrypts() {
        return this == USABLE || this == OUTPUT_DOWNSCALED;
    }

    /** As a page reads it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
