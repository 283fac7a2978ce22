package dev.cutaway.internal.protocol.media;

import java.time.Duration;
import java.util.Optional;

/**
 * One encoded picture or stretch of sound.
 *
 * @param time when it is presented
 * @param newFormat for a stream whose format may change: what holds from this sample on
 */
public record Sample(Duration time, byte[] data, Optional<Encryption> encryption, Optional<TrackFormat> newFormat) {
    public Sample {
        if (encryption.isPresent() && !encryption.get().fits(data.length)) {
            throw new IllegalArgumentException("the subsamples do not add up to their sample");
        }
    }
}
