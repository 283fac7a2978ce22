package dev.cutaway.internal.renderer.modules.media;

import dev.cutaway.internal.protocol.media.Player;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.internal.renderer.modules.media.TimeRanges.Span;
import java.time.Duration;
import java.util.List;

/** Where a player's samples come from: a file, or a media source. */
public interface SampleSupply {
    int SAMPLES_AT_ONCE = 24;
    int BYTES_AT_ONCE = 1 << 20;

    /** The player's side. Samples that it gets belong to the latest seek. */
    interface Reader {
        void write(TrackKind kind, List<Sample> samples, boolean last);

        void setExtent(Player.Extent extent);

        double time();

        /** What the player has been given is no longer the clip, so it must seek to where it is. */
        void startOver();

        void didLoseFile(String cause);
    }

    List<TrackFormat> formats();

    /** In seconds. */
    double duration();

    /** False while the page may supply more. */
    default boolean isComplete() {
        return true;
    }

    List<Span> buffered();

    List<Span> seekable();

    /** From now on only this reader is served. */
    void seek(Duration time, Reader reader);

    void request(TrackKind kind);

    /** Playback has come to the end of an extent that is not the end of the clip. */
    default void didStarve() {}

    void close();
}
