package dev.cutaway.plugin;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sound on its way to the device, which never waits: where the ring is empty, it plays silence and counts an underrun.
 * Only Cutaway implements it.
 */
public interface AudioStream extends AutoCloseable {
    /** Sets what fills each buffer, given as one silent array for each channel; with null, nothing does. */
    void setSource(@Nullable Consumer<float[][]> source);

    /** Sets what is told that the media process has died, which stops the stream and empties its ring. */
    void setErrorHandler(Runnable handler);

    /** Writes as many frames as there is room for, from one array for each channel, and returns their number. */
    int push(float[]... channels);

    /** Has the device pull from the ring. If the media process has died, this starts a new one. */
    void start();

    /** Keeps what is in the ring for the next start. */
    void stop();

    /** Sets the volume, from 0 to 1. */
    void setVolume(double volume);

    /** Sets the speed, from 0.25 to 4. The pitch changes with it. */
    void setPlaybackRate(double rate);

    /** How many frames the device has reported as played. */
    long consumedFrames();

    /** How often the ring has run dry. */
    int underruns();

    /** Ends the stream for good. */
    @Override
    void close();
}
