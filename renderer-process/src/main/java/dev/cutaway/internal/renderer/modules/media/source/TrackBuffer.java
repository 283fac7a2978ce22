package dev.cutaway.internal.renderer.modules.media.source;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.internal.renderer.modules.media.TimeRanges.Span;
import dev.cutaway.internal.renderer.modules.media.container.CodedFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** <a href="https://w3c.github.io/media-source/#track-buffers">One track's frames</a>, in groups that each decode by themselves. Times are in microseconds. */
final class TrackBuffer {
    /** What each frame costs beyond its bytes, so that tiny ones cannot be kept without bound. */
    private static final int FRAME_COST = 32;

    private static final long NEAR = 1000;

    /** A key frame and those that depend on it, in decoding order. */
    static final class Group {
        final List<CodedFrame> frames = new ArrayList<>();
        final long start;
        long end;

        /** Where its range begins, which is sooner than its frames if another track of its segment does. */
        private long from;

        private long latestFrame;

        /** Whether an append lies between it and the group before: the frames that an append replaces leave no gap. */
        private boolean spliced;

        Group(long start) {
            this.start = start;
            this.end = start;
            this.from = start;
            this.latestFrame = start;
        }
    }

    private final NavigableMap<Long, Group> groups = new TreeMap<>();
    private TrackFormat format;
    private @Nullable Group growing;
    private @Nullable List<Span> spans;
    private BiConsumer<Long, Long> onRemoval = (from, to) -> {};
    private @Nullable CodedFrame lastAdded;
    private long widestStep;
    private long bytes;

    TrackBuffer(TrackFormat format) {
        this.format = format;
    }

    /** That of the latest initialization segment. Each frame knows its own. */
    TrackFormat format() {
        return format;
    }

    void setFormat(TrackFormat format) {
        this.format = format;
    }

    long bytes() {
        return bytes;
    }

    /** The listener hears between which times frames have gone. */
    void onRemoval(BiConsumer<Long, Long> listener) {
        onRemoval = listener;
    }

    /** From here on, frames are dropped until a key frame comes. */
    void needKeyFrame() {
        growing = null;
    }

    boolean accepts(CodedFrame frame) {
        return frame.key() || growing != null;
    }

    /** Adds a key frame that follows no other. Its segment begins at a time that may be earlier. */
    void begin(CodedFrame frame, long segmentStart) {
        Group before = lower(frame.time());
        boolean inside = before != null && before.end > frame.time();
        boolean clear = before == null || before.end <= segmentStart;
        needKeyFrame();
        add(frame, frame.time());
        Group added = requireNonNull(growing);
        added.spliced = inside;
        added.from = clear ? Math.min(segmentStart, added.start) : added.start;
    }

    /** @param since from when on it replaces the frames that are there */
    void add(CodedFrame frame, long since) {
        if (format.kind() == TrackKind.AUDIO) {
            spliceAt(frame.time());
        }
        Group last = lower(frame.end());
        if (last != null && last != growing && last.end > since) {
            after(last).ifPresent(next -> next.spliced = true);
        }
        overwrite(since, frame.end());
        long step = lastAdded == null ? 0 : frame.decodeTime() - lastAdded.decodeTime();
        widestStep = Math.max(widestStep, Math.max(frame.duration(), step <= 2 * widestStep ? step : 0));
        lastAdded = frame;
        if (frame.key()) {
            growing = null;
            overwrite(frame.time(), frame.time() + 1);
            growing = new Group(frame.time());
            groups.put(frame.time(), growing);
        }
        if (growing != null) {
            growing.frames.add(frame);
            growing.end = Math.max(growing.end, frame.end());
            growing.latestFrame = Math.max(growing.latestFrame, frame.time());
            bytes += frame.data().length + FRAME_COST;
            spans = null;
        }
    }

    /** Removes the frames that begin between two times, and all that depend on them. */
    void remove(long from, long to) {
        removeFrom(groupsAround(from, to), from, to);
        Optional.ofNullable(groups.ceilingEntry(from)).map(Map.Entry::getValue).ifPresent(next -> {
            next.spliced = false;
            next.from = Math.max(next.from, Math.min(to, next.start));
            spans = null;
        });
    }

    /** Makes room for a new frame. Those that came just before it stay, whatever their order of presentation. */
    private void overwrite(long from, long to) {
        List<Group> old = groupsAround(from, to);
        old.remove(growing);
        removeFrom(old, from, to);
    }

    /** Cuts short the frame of sound that a new one begins in. */
    private void spliceAt(long time) {
        Map.Entry<Long, Group> before = groups.lowerEntry(time);
        if (before != null && before.getValue().end > time) {
            Group group = before.getValue();
            group.frames.set(0, group.frames.get(0).trimmed(group.start, time));
            group.end = time;
            spans = null;
        }
    }

    /** Gives up whole groups until so many bytes are free: first those that were played, then those that lie far ahead. */
    void evict(long wanted, long playing, long keepUntil) {
        long target = bytes - wanted;
        while (bytes > target && groups.size() > 1 && groups.firstEntry().getValue().end < playing) {
            cut(groups.firstEntry().getValue(), 0);
            groups.firstEntry().getValue().spliced = false;
        }
        while (bytes > target
                && !groups.isEmpty()
                && groups.lastKey() > Math.max(keepUntil, growing == null ? keepUntil : growing.end)) {
            cut(groups.lastEntry().getValue(), 0);
        }
    }

    OptionalLong keyFrameFrom(long time) {
        Long key = groups.ceilingKey(time);
        return key == null ? OptionalLong.empty() : OptionalLong.of(key);
    }

    long latestFrameStart() {
        return groups.isEmpty() ? 0 : groups.lastEntry().getValue().latestFrame;
    }

    /** Where decoding must begin to present this time. */
    Optional<Group> groupFor(long time) {
        Group at = lower(time + 1);
        Group next = Optional.ofNullable(groups.higherEntry(time))
                .map(Map.Entry::getValue)
                .orElse(null);
        if (at == null || (next != null && next.from <= time + NEAR && !adjoins(at, next))) {
            return Optional.ofNullable(next);
        }
        // An AAC frame overlaps the one before it.
        Group before = format.kind() == TrackKind.AUDIO ? lower(at.start) : null;
        return Optional.of(before != null && adjoins(before, at) ? before : at);
    }

    /** Empty at a gap. */
    Optional<Group> after(Group group) {
        return Optional.ofNullable(groups.higherEntry(group.start))
                .map(Map.Entry::getValue)
                .filter(next -> adjoins(group, next));
    }

    List<Span> spans() {
        if (spans == null) {
            List<Span> found = new ArrayList<>();
            long start = 0;
            long end = 0;
            Group before = null;
            for (Group group : groups.values()) {
                if (before == null || !adjoins(before, group)) {
                    start = group.from;
                } else {
                    found.remove(found.size() - 1);
                }
                before = group;
                end = Math.max(end, group.end);
                found.add(new Span(CodedFrame.seconds(start), CodedFrame.seconds(end)));
            }
            spans = found;
        }
        return spans;
    }

    /** As in Chromium, a frame may begin two of the widest steps between frames after the one before it. */
    private boolean adjoins(Group group, Group next) {
        return next.spliced || next.from - group.latestFrame <= 2 * widestStep;
    }

    private @Nullable Group lower(long time) {
        Map.Entry<Long, Group> entry = groups.lowerEntry(time);
        return entry == null ? null : entry.getValue();
    }

    private List<Group> groupsAround(long from, long to) {
        return from >= to
                ? new ArrayList<>()
                : new ArrayList<>(groups.subMap(Objects.requireNonNullElse(groups.floorKey(from), from), to)
                        .values());
    }

    private void removeFrom(List<Group> candidates, long from, long to) {
        for (Group group : candidates) {
            for (int index = 0; index < group.frames.size(); index++) {
                long time = group.frames.get(index).time();
                if (time >= from && time < to) {
                    cut(group, index);
                }
            }
        }
    }

    private void cut(Group group, int index) {
        List<CodedFrame> gone = group.frames.subList(index, group.frames.size());
        bytes -= gone.stream()
                .mapToLong(frame -> frame.data().length + FRAME_COST)
                .sum();
        onRemoval.accept(gone.stream().mapToLong(CodedFrame::time).min().orElseThrow(), group.end);
        gone.clear();
        group.end = group.frames.stream().mapToLong(CodedFrame::end).max().orElse(group.end);
        group.latestFrame =
                group.frames.stream().mapToLong(CodedFrame::time).max().orElse(group.latestFrame);
        if (index == 0) {
            groups.remove(group.start);
        }
        if (group == growing) {
            growing = null;
        }
        spans = null;
    }
}
