package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import java.time.Duration;

/** A player to its media element. */
@IpcInterface
public interface PlayerClient {
    /** How far the audio clock has come, and how many pictures were decoded and dropped since the player was made. */
    record Progress(Duration time, int decodedFrames, int droppedFrames) {}

    void needSamples(int ticket, TrackKind track);

    void didChangeState(int ticket, PlayerState state);

    void didProgress(int ticket, Progress progress);

    void waitingForKey(int ticket);

    /** The clock has reached the end of an extent that is not the clip's. */
    void waitingForData(int ticket);

    /** The picture on the screen has another size than the one before. */
    void didResize(int width, int height);

    void didFail(String cause);
}
