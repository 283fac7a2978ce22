package dev.cutaway.internal.media.codec;

import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.TrackKind;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A sample or a configuration that cannot be decoded. The message names the cause. */
public final class DecodeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable TrackKind track;

    DecodeException(String cause) {
        super(cause);
        this.track = null;
    }

    DecodeException(TrackKind track, Sample sample) {
        super("the %s sample at %d ms cannot be decoded"
                .formatted(
                        track == TrackKind.VIDEO ? "H.264" : "AAC",
                        sample.time().toMillis()));
        this.track = track;
    }

    /** The track of the sample that is at fault, if one is. */
    public Optional<TrackKind> track() {
        return Optional.ofNullable(track);
    }
}
