package dev.cutaway.internal.renderer.modules.media.element;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.internal.renderer.modules.media.SampleSupply;
import dev.cutaway.internal.renderer.modules.media.TimeRanges.Span;
import dev.cutaway.internal.renderer.modules.media.container.Clip;
import dev.cutaway.internal.renderer.modules.media.container.SampleLocation;
import dev.cutaway.internal.renderer.modules.media.container.Track;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a clip's samples a batch at a time, when the player asks. One batch a track is all that the renderer holds. */
final class FileFeed implements SampleSupply {
    private final MediaFile file;
    private final Clip clip;
    private final Map<TrackKind, Integer> nextSample = new EnumMap<>(TrackKind.class);
    private @Nullable Reader reader;

    FileFeed(MediaFile file, Clip clip) {
        this.file = file;
        this.clip = clip;
    }

    @Override
    public List<TrackFormat> formats() {
        return clip.tracks().stream().map(Track::format).toList();
    }

    @Override
    public double duration() {
        return clip.duration().toNanos() / 1e9;
    }

    /** The network service has all of a file. */
    @Override
    public List<Span> buffered() {
        return List.of(new Span(0, duration()));
    }

    @Override
    public List<Span> seekable() {
        return buffered();
    }

    @Override
    public void seek(Duration time, Reader reader) {
        this.reader = reader;
        clip.tracks().forEach(track -> nextSample.put(track.format().kind(), track.startFor(time)));
    }

    @Override
    public void request(TrackKind kind) {
        Reader player = requireNonNull(reader);
        Track track = clip.track(kind).orElseThrow();
        List<SampleLocation> batch = new ArrayList<>();
        int next = nextSample.getOrDefault(kind, 0);
        for (int bytes = 0; next < track.size() && batch.size() < SAMPLES_AT_ONCE && bytes < BYTES_AT_ONCE; next++) {
            SampleLocation sample = track.locate(next);
            batch.add(sample);
            bytes += sample.range().length();
        }
        nextSample.put(kind, next);
        boolean last = next == track.size();
        file.read(
                batch.stream().map(SampleLocation::range).toList(),
                data -> player.write(
                        kind,
                        IntStream.range(0, batch.size())
                                .mapToObj(index -> batch.get(index).with(data.get(index)))
                                .toList(),
                        last),
                player::didLoseFile);
    }

    @Override
    public void close() {
        file.close();
    }
}
