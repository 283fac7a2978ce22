package dev.cutaway.internal.renderer.modules.media.container;

import dev.cutaway.internal.protocol.media.TrackFormat;
import java.time.Duration;

/** One track's samples, in decoding order. It knows where each lies, and holds none. */
public interface Track {
    TrackFormat format();

    int size();

    SampleLocation locate(int index);

    /** Where decoding must begin to present this time. */
    int startFor(Duration time);
}
