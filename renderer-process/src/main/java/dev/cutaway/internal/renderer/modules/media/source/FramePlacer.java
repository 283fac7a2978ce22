package dev.cutaway.internal.renderer.modules.media.source;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.internal.renderer.modules.media.container.BadMedia;
import dev.cutaway.internal.renderer.modules.media.container.CodedFrame;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** <a href="https://w3c.github.io/media-source/#sourcebuffer-coded-frame-processing">Coded frame processing</a>: where each appended frame goes on the timeline, and what it replaces. */
final class FramePlacer {
    /** Of one track, since the last discontinuity. */
    private record Latest(long decodeTime, long duration, long highestEnd) {}

    /** The members of a source buffer that steer it, in seconds. */
    boolean inSequence;

    double timestampOffset;
    double windowStart;
    double windowEnd = Double.POSITIVE_INFINITY;

    private final Map<TrackKind, TrackBuffer> tracks;
    private final Map<TrackKind, Latest> latest = new EnumMap<>(TrackKind.class);
    private OptionalLong groupStart = OptionalLong.empty();
    private OptionalDouble offsetToShow = OptionalDouble.empty();
    private long groupEnd;

    FramePlacer(Map<TrackKind, TrackBuffer> tracks) {
        this.tracks = tracks;
    }

    double groupEnd() {
        return CodedFrame.seconds(groupEnd);
    }

    /** In sequence mode, the next frame goes to this time. */
    void continueAt(double seconds) {
        groupStart = inSequence ? OptionalLong.of(CodedFrame.micros(seconds)) : OptionalLong.empty();
    }

    /** What comes next need not follow what came before. */
    void startAnew() {
        latest.clear();
        tracks.values().forEach(TrackBuffer::needKeyFrame);
        continueAt(groupEnd());
    }

    /**
     * Returns false if the frame was dropped for lying outside the append window, or for lack of a key frame.
     *
     * @param lead by how much another track of its segment begins sooner, if it is its own track's first
     */
    boolean place(CodedFrame parsed, long lead, boolean generatesTimes) {
        if (inSequence && groupStart.isPresent()) {
            double offset = CodedFrame.seconds(groupStart.getAsLong() - parsed.time());
            if (generatesTimes && offset != timestampOffset) {
                offsetToShow = OptionalDouble.of(offset);
            }
            timestampOffset = offset;
            groupEnd = groupStart.getAsLong();
            groupStart = OptionalLong.empty();
            tracks.values().forEach(TrackBuffer::needKeyFrame);
        }
        CodedFrame frame = parsed.moved(CodedFrame.micros(timestampOffset));
        if (Math.abs(frame.end()) > CodedFrame.LATEST) {
            throw new BadMedia("with timestampOffset, a frame's time is out of range");
        }
        TrackKind kind = frame.format().kind();
        Latest before = latest.get(kind);
        if (before != null
                && (frame.decodeTime() < before.decodeTime
                        || frame.decodeTime() - before.decodeTime > 2 * before.duration)) {
            if (!inSequence) {
                groupEnd = frame.time();
            }
            startAnew();
            return place(parsed, lead, generatesTimes);
        }
        if (generatesTimes) {
            timestampOffset = CodedFrame.seconds(frame.end());
        }
        TrackBuffer track = requireNonNull(tracks.get(kind));
        long from = CodedFrame.micros(windowStart);
        long to = CodedFrame.micros(windowEnd);
        // Chromium keeps the part of a frame of sound that lies inside the window.
        CodedFrame kept =
                kind == TrackKind.AUDIO && frame.end() > from && frame.time() < to ? frame.trimmed(from, to) : frame;
        if (kept.time() < from || kept.end() > to || !track.accepts(kept)) {
            track.needKeyFrame();
            return false;
        }
        if (before == null && kept.key()) {
            track.begin(kept, Math.max(from, kept.time() - lead));
        } else {
            track.add(kept, before == null ? kept.time() : before.highestEnd);
        }
        latest.put(
                kind,
                new Latest(
                        frame.decodeTime(),
                        frame.duration(),
                        Math.max(kept.end(), before == null ? 0 : before.highestEnd)));
        groupEnd = Math.max(groupEnd, kept.end());
        return true;
    }

    /** If an append of frames without times has moved the offset to their start, Chromium leaves it there. */
    void finishAppend() {
        if (offsetToShow.isPresent()) {
            continueAt(timestampOffset);
            timestampOffset = offsetToShow.getAsDouble();
            offsetToShow = OptionalDouble.empty();
        }
    }

    /** https://w3c.github.io/media-source/#sourcebuffer-coded-frame-removal */
    void remove(double start, double end) {
        long from = CodedFrame.micros(start);
        long to = CodedFrame.micros(end);
        tracks.forEach((kind, track) -> {
            track.remove(from, to);
            Latest last = latest.get(kind);
            if (last != null
                    && from < last.highestEnd
                    && track.keyFrameFrom(to).orElse(Long.MAX_VALUE) >= last.highestEnd) {
                startAnew();
            }
        });
    }
}
