package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;

/** The media service to a source of sound. */
@IpcInterface
public interface AudioSinkClient {
    /** Sent when another buffer's room has come free, and when the ring runs dry. Both counts are totals. */
    void didConsume(long frames, int underruns);
}
