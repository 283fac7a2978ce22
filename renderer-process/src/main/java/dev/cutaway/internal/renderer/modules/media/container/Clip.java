package dev.cutaway.internal.renderer.modules.media.container;

import dev.cutaway.internal.protocol.media.TrackKind;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A media file whose tracks have been found.
 *
 * @param initData its {@code pssh} boxes, which tell a key system what to ask for; empty if it has none
 */
public record Clip(Duration duration, List<Track> tracks, byte[] initData) {
    /** For a file that is at hand. Throws {@link BadMedia}. */
    public static Clip read(byte[] file) {
        ClipReader reader = new ClipReader(file.length);
        while (reader.clip().isEmpty()) {
            reader.accept(reader.wanted().cutFrom(file));
        }
        return reader.clip().get();
    }

    public Optional<Track> track(TrackKind kind) {
        return tracks.stream().filter(track -> track.format().kind() == kind).findFirst();
    }

    static Duration time(long ticks, long ticksPerSecond) {
        return Duration.ofNanos(
                Duration.ofSeconds(ticks).dividedBy(ticksPerSecond).toNanos());
    }
}
