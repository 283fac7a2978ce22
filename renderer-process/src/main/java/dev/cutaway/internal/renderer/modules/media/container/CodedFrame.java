package dev.cutaway.internal.renderer.modules.media.container;

import dev.cutaway.internal.protocol.media.Encryption;
import dev.cutaway.internal.protocol.media.TrackFormat;
import java.util.Optional;

/**
 * A <a href="https://w3c.github.io/media-source/#coded-frame">sample of a byte stream</a>. Times are in microseconds.
 *
 * @param key whether decoding can begin with it
 */
public record CodedFrame(
        TrackFormat format,
        long time,
        long decodeTime,
        long duration,
        boolean key,
        byte[] data,
        Optional<Encryption> encryption) {
    public static final long PER_SECOND = 1_000_000;

    /** About 126 years, so that sums of times fit in nanoseconds. */
    public static final long LATEST = 4_000_000_000L * PER_SECOND;

    public long end() {
        return time + duration;
    }

    public CodedFrame moved(long offset) {
        return new CodedFrame(format, time + offset, decodeTime + offset, duration, key, data, encryption);
    }

    /** The part of a frame of sound that lies between two times. */
    public CodedFrame trimmed(long from, long to) {
        long start = Math.max(from, time);
        return new CodedFrame(
                format, start, decodeTime + start - time, Math.min(to, end()) - start, key, data, encryption);
    }

    public static long micros(double seconds) {
        return Math.max(-2 * LATEST, Math.min(2 * LATEST, Math.round(seconds * PER_SECOND)));
    }

    public static double seconds(long micros) {
        return (double) micros / PER_SECOND;
    }
}
