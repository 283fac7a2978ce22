package dev.cutaway.internal.protocol.media;

import java.time.Duration;
import java.util.Optional;

/**
 * One encoded picture or stretch of sound.
 *
 * @param time when it is presented
 */
public record Sample(Duration time, byte[] data, Optional<Encryption> encryption) {
    public Sample {
        if (encryption.isPresent() && !encryption.get().fits(data.length)) {
            throw new IllegalArgumentException("the subsamples do not add up to their sample");
        }
    }
}
