package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;

/** A source of sound to the media service, which pulls from their ring. */
@IpcInterface
public interface AudioSink {
    double SLOWEST = 0.25;
    double FASTEST = 4;

    /** The ring now holds all frames before this one. */
    void didWrite(long frames);

    void start();

    /** What is in the ring stays there for the next start. */
    void stop();

    /** From 0 to 1. */
    void setVolume(double volume);

    /** From {@link #SLOWEST} to {@link #FASTEST}. The pitch changes with it. */
    void setPlaybackRate(double rate);
}
