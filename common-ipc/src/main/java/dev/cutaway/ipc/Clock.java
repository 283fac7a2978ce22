package dev.cutaway.ipc;

import java.time.Duration;
import java.time.Instant;

/** A sequence's time, which is simulated or real as its process is. */
public interface Clock {
    /** Time since the clock began. It never goes back. */
    Duration elapsed();

    /** The date and time: the clock's beginning plus {@link #elapsed()}. */
    Instant now();
}
