package dev.cutaway.internal.renderer.modules.media.source;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.protocol.media.Player;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.internal.renderer.core.scope.Gaps;
import dev.cutaway.internal.renderer.modules.media.SampleSupply;
import dev.cutaway.internal.renderer.modules.media.TimeRanges.Span;
import dev.cutaway.internal.renderer.modules.media.container.CodedFrame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands a media source's frames to its player, and tells it how far they reach. */
public final class SourceFeed implements SampleSupply {
    /** https://w3c.github.io/media-source/#presentation-start-time lets a clip begin this late, in seconds. */
    private static final double LATE_START = 1;

    private static final double NEAR = 0.001;
    private static final Duration TIME_TO_CLOSE_A_GAP = Duration.ofSeconds(1);

    private final MediaSource source;
    private final Map<TrackKind, Cursor> cursors = new EnumMap<>(TrackKind.class);
    private final List<TrackFormat> formats;
    private @Nullable Reader reader;
    private Player.@Nullable Extent extent;
    private boolean outdated;
    private boolean watchingGap;

    SourceFeed(MediaSource source) {
        this.source = source;
        source.tracks().forEach(track -> {
            if (cursors.putIfAbsent(track.format().kind(), new Cursor(track)) != null) {
                source.scope().notSimulated("a second track of sound or of video in a MediaSource");
            }
        });
        formats = cursors.values().stream().map(cursor -> cursor.track.format()).toList();
        cursors.values().forEach(cursor -> cursor.track.onRemoval(cursor::didRemove));
    }

    @Override
    public List<TrackFormat> formats() {
        return formats;
    }

    @Override
    public double duration() {
        return source.duration();
    }

    @Override
    public boolean isComplete() {
        return source.hasEnded();
    }

    @Override
    public List<Span> buffered() {
        return source.buffered();
    }

    @Override
    public List<Span> seekable() {
        return source.seekable();
    }

    @Override
    public void seek(Duration time, Reader reader) {
        this.reader = reader;
        extent = null;
        outdated = false;
        cursors.values().forEach(Cursor::rewind);
        update();
    }

    @Override
    public void request(TrackKind kind) {
        requireNonNull(cursors.get(kind)).wanted = true;
        update();
    }

    @Override
    public void close() {
        reader = null;
    }

    /** Samples go first, so that the player never fills with silence a stretch whose sound is on its way. */
    void update() {
        Reader player = reader;
        if (player == null) {
            return;
        }
        if (outdated) {
            player.startOver();
            return;
        }
        double now = player.time();
        List<Span> buffered = buffered();
        double until = reachFrom(now, buffered);
        boolean isEnd = source.hasEnded()
                && until >= Buffered.end(buffered) - NEAR
                && (!buffered.isEmpty() || now >= duration());
        if (until > now || isEnd) {
            cursors.values().forEach(cursor -> cursor.send(player, CodedFrame.micros(now)));
        }
        Player.Extent next = new Player.Extent(timeOf(CodedFrame.micros(isEnd ? duration() : until)), isEnd);
        if (!next.equals(extent)) {
            extent = next;
            player.setExtent(next);
        }
        watchForGap();
    }

    /** Playback has come to the end of its extent. */
    @Override
    public void didStarve() {
        watchForGap();
    }

    private static double reachFrom(double time, List<Span> buffered) {
        for (Span span : buffered) {
            boolean first = span.equals(buffered.get(0)) && span.start() < LATE_START;
            if ((first || span.start() <= time + NEAR) && time < span.end()) {
                return span.end();
            }
        }
        return time;
    }

    private boolean standsBeforeGap() {
        if (reader == null) {
            return false;
        }
        double now = reader.time();
        List<Span> buffered = buffered();
        return reachFrom(now, buffered) <= now + NEAR && Buffered.end(buffered) > now + NEAR;
    }

    private void watchForGap() {
        if (!watchingGap && standsBeforeGap()) {
            watchingGap = true;
            double at = requireNonNull(reader).time();
            source.scope().postDelayed(TIME_TO_CLOSE_A_GAP, () -> {
                watchingGap = false;
                if (standsBeforeGap() && requireNonNull(reader).time() == at) {
                    Gaps.of(source.scope()).tell("MediaGap", new SourceReason.Gap(at, buffered()));
                } else {
                    watchForGap();
                }
            });
        }
    }

    private static Duration timeOf(long micros) {
        return Duration.ofNanos(micros * 1000);
    }

    /** How far one track has been sent since the latest seek. */
    private final class Cursor {
        private final TrackBuffer track;
        private TrackBuffer.@Nullable Group group;
        private @Nullable TrackFormat format;
        private int index;
        private long sentUntil;
        private boolean wanted;
        private boolean dry;

        Cursor(TrackBuffer track) {
            this.track = track;
        }

        void rewind() {
            group = null;
            format = null;
            index = 0;
            sentUntil = 0;
            wanted = false;
            dry = false;
        }

        void didRemove(long from, long to) {
            outdated |=
                    reader != null && from < sentUntil && to >= Math.min(sentUntil, CodedFrame.micros(reader.time()));
        }

        void send(Reader player, long now) {
            if (!wanted) {
                return;
            }
            if (group == null) {
                group = track.groupFor(now).orElse(null);
            }
            List<Sample> batch = new ArrayList<>();
            CodedFrame frame = peek();
            for (int bytes = 0;
                    frame != null && batch.size() < SAMPLES_AT_ONCE && bytes < BYTES_AT_ONCE;
                    frame = peek()) {
                batch.add(new Sample(
                        timeOf(frame.time()),
                        frame.data(),
                        frame.encryption(),
                        Optional.of(frame.format()).filter(own -> !own.equals(format))));
                format = frame.format();
                bytes += frame.data().length;
                sentUntil = Math.max(sentUntil, frame.end());
                index++;
            }
            if (!batch.isEmpty() || !dry) {
                dry = frame == null;
                wanted = dry;
                player.write(track.format().kind(), batch, dry);
            }
        }

        private @Nullable CodedFrame peek() {
            if (group != null && index >= group.frames.size()) {
                track.after(group).ifPresent(next -> {
                    group = next;
                    index = 0;
                });
            }
            return group != null && index < group.frames.size() ? group.frames.get(index) : null;
        }
    }
}
