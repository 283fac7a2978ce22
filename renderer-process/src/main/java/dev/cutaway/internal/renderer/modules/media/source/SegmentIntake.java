package dev.cutaway.internal.renderer.modules.media.source;

import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.internal.renderer.core.scope.Gaps;
import dev.cutaway.internal.renderer.modules.media.TimeRanges.Span;
import dev.cutaway.internal.renderer.modules.media.container.BadMedia;
import dev.cutaway.internal.renderer.modules.media.container.CodedFrame;
import dev.cutaway.internal.renderer.modules.media.container.SegmentParser;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a source buffer holds, and the way of appended bytes into it. */
final class SegmentIntake implements SegmentParser.Listener {
    /** Chromium's, on a desktop. */
    private static final Map<TrackKind, Long> QUOTA = Map.of(TrackKind.AUDIO, 12L << 20, TrackKind.VIDEO, 150L << 20);

    private final MediaSource source;
    private final Map<TrackKind, TrackBuffer> tracks = new EnumMap<>(TrackKind.class);
    private final FramePlacer placer = new FramePlacer(tracks);
    private StreamType type;
    private SegmentParser parser;
    private int kept;
    private int dropped;

    SegmentIntake(MediaSource source, StreamType type) {
        this.source = source;
        this.type = type;
        this.parser = type.newParser();
        placer.inSequence = type.adts();
    }

    Map<TrackKind, TrackBuffer> tracks() {
        return tracks;
    }

    FramePlacer placer() {
        return placer;
    }

    boolean generatesTimes() {
        return type.adts();
    }

    boolean isInMediaSegment() {
        return parser.isInMediaSegment();
    }

    List<Span> buffered() {
        return Buffered.common(tracks.values().stream().map(TrackBuffer::spans).toList(), source.hasEnded());
    }

    void changeType(StreamType next) {
        type = next;
        parser = next.newParser();
        placer.inSequence |= next.adts();
        placer.startAnew();
    }

    void resetParser() {
        parser.reset();
        placer.startAnew();
    }

    /** https://w3c.github.io/media-source/#sourcebuffer-coded-frame-eviction */
    boolean makeRoom(int bytes, double playing) {
        long quota = type.kinds().stream()
                .mapToLong(kind -> QUOTA.getOrDefault(kind, 0L))
                .sum();
        long room = quota - parser.waiting() - bytes;
        long before = held();
        double keepUntil = buffered().stream()
                .filter(span -> span.end() >= playing)
                .mapToDouble(Span::end)
                .findFirst()
                .orElse(playing);
        for (TrackBuffer track : tracks.values()) {
            if (room >= 0 && held() > room) {
                track.evict(held() - room, CodedFrame.micros(playing), CodedFrame.micros(keepUntil));
            }
        }
        if (held() < before) {
            source.scope().tracer().decision("EvictFrames", new SourceReason.Evicted(before - held(), quota));
            source.didChangeFrames();
        }
        return held() <= room;
    }

    /** Throws {@link BadMedia}. */
    void append(byte[] bytes) {
        kept = 0;
        dropped = 0;
        parser.append(bytes, this);
        placer.finishAppend();
        source.scope()
                .tracer()
                .decision("AppendBuffer", new SourceReason.Appended(bytes.length, kept, dropped, buffered()));
        if (parser.isAtStrayBytes()) {
            Gaps.of(source.scope()).tell("StrayBytes", new SourceReason.Stray());
        }
    }

    /** https://w3c.github.io/media-source/#sourcebuffer-init-segment-received */
    @Override
    public void didReadInitialization(double duration, List<TrackFormat> formats) {
        Set<TrackKind> kinds = formats.stream().map(TrackFormat::kind).collect(Collectors.toSet());
        if (!kinds.equals(type.kinds())) {
            throw new BadMedia("its initialization segment has %s, and the source buffer's type names %s"
                    .formatted(describe(kinds), describe(type.kinds())));
        }
        if (!tracks.isEmpty() && !kinds.equals(tracks.keySet())) {
            throw new BadMedia("its initialization segment has %s, and the first had %s"
                    .formatted(describe(kinds), describe(tracks.keySet())));
        }
        for (TrackFormat format : formats) {
            TrackBuffer track = tracks.computeIfAbsent(format.kind(), kind -> new TrackBuffer(format));
            track.setFormat(format);
            track.needKeyFrame();
        }
        source.didInitialize(duration);
    }

    @Override
    public void didReadFrames(List<CodedFrame> frames) {
        long earliest = frames.stream()
                .filter(CodedFrame::key)
                .mapToLong(CodedFrame::time)
                .min()
                .orElse(0);
        Set<TrackKind> begun = EnumSet.noneOf(TrackKind.class);
        for (CodedFrame frame : frames) {
            if (placer.place(frame, begun.add(frame.format().kind()) ? frame.time() - earliest : 0, type.adts())) {
                kept++;
                source.reach(placer.groupEnd());
            } else {
                dropped++;
            }
        }
    }

    @Override
    public void didReadKeyHints(byte[] initData) {
        source.element().didFindKeyHints(initData);
    }

    private long held() {
        return tracks.values().stream().mapToLong(TrackBuffer::bytes).sum();
    }

    private static String describe(Set<TrackKind> kinds) {
        if (kinds.size() == 1) {
            return kinds.contains(TrackKind.AUDIO) ? "only sound" : "only video";
        }
        return kinds.isEmpty() ? "no track" : "sound and video";
    }
}
