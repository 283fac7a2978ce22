package dev.cutaway.internal.renderer.media.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cutaway.internal.protocol.media.TrackKind;
import java.nio.BufferUnderflowException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A media file whose tracks have been found.
 *
 * @param initData its {@code pssh} boxes, which tell a key system what to ask for; empty if it has none
 */
public record Clip(Duration duration, List<Track> tracks, byte[] initData) {
    /** Goes by the content, whatever type the server claimed. Throws {@link BadMedia}. */
    public static Clip read(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, 12), ISO_8859_1);
        try {
            if (head.startsWith("RIFF") && head.endsWith("WAVE")) {
                return WavTrack.read(file);
            }
            if (head.startsWith("ftyp", 4) || head.startsWith("moov", 4)) {
                return Mp4Reader.read(file);
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException | ArithmeticException e) {
            throw new BadMedia("one of its headers is truncated or damaged");
        } catch (IllegalArgumentException e) {
            throw new BadMedia(String.valueOf(e.getMessage()));
        }
        throw new BadMedia(file.length == 0 ? "it is empty" : "it is neither a WAV nor an MP4 file");
    }

    public Optional<Track> track(TrackKind kind) {
        return tracks.stream().filter(track -> track.format().kind() == kind).findFirst();
    }

    static Duration time(long ticks, long ticksPerSecond) {
        return Duration.ofNanos(
                Duration.ofSeconds(ticks).dividedBy(ticksPerSecond).toNanos());
    }
}
