package dev.cutaway.integration.media;

import java.security.GeneralSecurityException;

/** The clip of four colours, for the tests of other packages. */
public final class ClearClip {
    private ClearClip() {}

    public static byte[] colours() throws GeneralSecurityException {
        return Clips.colours(false);
    }
}
