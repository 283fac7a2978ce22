package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import java.time.Duration;
import java.util.List;

/** A media element to its player. Closing the pipe destroys the player. */
@IpcInterface
public interface Player {
    double SLOWEST = 0.0625;
    double FASTEST = 16;

    /** @param isEnd whether the clip ends there, or only what the page has supplied so far */
    record Extent(Duration until, boolean isEnd) {}

    /** Drops all that is queued and prerolls at this time. From now on only this ticket counts. */
    void seek(int ticket, Duration time);

    /** Answers {@link PlayerClient#needSamples}, in decoding order. After the last, a stream that grows sends more unasked. */
    void writeSamples(int ticket, TrackKind track, List<Sample> samples, boolean last);

    /** How far playback can go from where it is. A file's extent is its duration, and never changes. */
    void setExtent(Extent extent);

    /** 0 pauses. */
    void setPlaybackRate(double rate);

    void setVolume(double volume);

    /** Whether another rate leaves the pitch as it is. */
    void setPreservesPitch(boolean preserves);

    void setCdm(MediaToken cdm);
}
