package dev.cutaway.internal.renderer.media.container;

import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.TrackFormat;
import java.time.Duration;

/** One track's samples, in decoding order. Each is cut from the file when it is asked for. */
public interface Track {
    TrackFormat format();

    int size();

    Sample sample(int index);

    /** Where decoding must begin to present this time. */
    int startFor(Duration time);
}
