package dev.cutaway.internal.renderer.modules.media.element;

import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.internal.renderer.modules.media.container.Clip;
import dev.cutaway.internal.renderer.modules.media.container.SampleLocation;
import dev.cutaway.internal.renderer.modules.media.container.Track;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads a clip's samples a batch at a time, when the player asks. One batch a track is all that the renderer holds. */
final class SampleFeed {
    interface Batch {
        void accept(List<Sample> samples, boolean last);
    }

    private static final int SAMPLES_AT_ONCE = 24;
    private static final int BYTES_AT_ONCE = 1 << 20;

    private final MediaFile file;
    private final Clip clip;
    private final Map<TrackKind, Integer> nextSample = new EnumMap<>(TrackKind.class);

    SampleFeed(MediaFile file, Clip clip) {
        this.file = file;
        this.clip = clip;
    }

    Clip clip() {
        return clip;
    }

    void seek(Duration time) {
        clip.tracks().forEach(track -> nextSample.put(track.format().kind(), track.startFor(time)));
    }

    void next(TrackKind kind, Batch done, Consumer<String> failed) {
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
                data -> done.accept(
                        IntStream.range(0, batch.size())
                                .mapToObj(index -> batch.get(index).with(data.get(index)))
                                .toList(),
                        last),
                failed);
    }

    void close() {
        file.close();
    }
}
