package dev.cutaway.internal.renderer.modules.media.source;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.media.TimeRanges;
import dev.cutaway.internal.renderer.modules.media.TimeRanges.Span;
import dev.cutaway.internal.renderer.modules.media.container.BadMedia;
import java.util.List;

/** <a href="https://w3c.github.io/media-source/#sourcebuffer">One stream of segments</a>, as the page steers it. */
@WebInterface(value = "SourceBuffer", handlers = "updatestart update updateend error abort")
final class SourceBuffer extends EventTarget {
    private enum Activity {
        IDLE,
        APPENDING,
        REMOVING
    }

    private final GlobalScope scope;
    private final MediaSource source;
    private final SegmentIntake intake;
    private final FramePlacer placer;
    private Activity activity = Activity.IDLE;
    private TimeRanges buffered = new TimeRanges(List.of());
    private boolean removed;
    private int update;

    SourceBuffer(MediaSource source, StreamType type) {
        this.scope = source.scope();
        this.source = source;
        this.intake = new SegmentIntake(source, type);
        this.placer = intake.placer();
    }

    SegmentIntake intake() {
        return intake;
    }

    @Getter
    String mode() {
        return placer.inSequence ? "sequence" : "segments";
    }

    @Setter
    void setMode(String mode) {
        requireIdle();
        if (intake.generatesTimes() && mode.equals("segments")) {
            throw JsError.type("The mode 'segments' is invalid for a byte stream format that has no timestamps.");
        }
        reopenBetweenSegments();
        placer.inSequence = mode.equals("sequence");
        placer.continueAt(placer.groupEnd());
    }

    @Getter
    boolean updating() {
        return activity != Activity.IDLE;
    }

    @Getter
    TimeRanges buffered() {
        requirePresent();
        List<Span> now = intake.buffered();
        if (!now.equals(buffered.spans())) {
            buffered = new TimeRanges(now);
        }
        return buffered;
    }

    @Getter
    double timestampOffset() {
        return placer.timestampOffset;
    }

    @Setter
    void setTimestampOffset(double seconds) {
        requireIdle();
        reopenBetweenSegments();
        placer.continueAt(seconds);
        placer.timestampOffset = seconds;
    }

    @Getter
    double appendWindowStart() {
        return placer.windowStart;
    }

    @Setter
    void setAppendWindowStart(double seconds) {
        requireIdle();
        if (seconds < 0 || seconds >= placer.windowEnd) {
            throw JsError.type("appendWindowStart must be at least 0, and less than appendWindowEnd.");
        }
        placer.windowStart = seconds;
    }

    @Getter
    double appendWindowEnd() {
        return placer.windowEnd;
    }

    @Setter
    void setAppendWindowEnd(double seconds) {
        requireIdle();
        if (!(seconds > placer.windowStart)) {
            throw JsError.type("appendWindowEnd must be greater than appendWindowStart.");
        }
        placer.windowEnd = seconds;
    }

    @Operation
    void appendBuffer(byte[] data) {
        requireIdle();
        if (source.element().hasFailed()) {
            throw DomException.invalidState("The HTMLMediaElement.error attribute is not null.");
        }
        source.reopen();
        if (!intake.makeRoom(data.length, source.element().time())) {
            throw new DomException(
                    "QuotaExceededError",
                    "The SourceBuffer is full, and cannot free space to append additional buffers.");
        }
        begin(Activity.APPENDING, () -> {
            try {
                intake.append(data);
                finish("update");
                source.didChangeFrames();
            } catch (BadMedia bad) {
                intake.resetParser();
                finish("error");
                source.fail(false, "what the page appended was refused, because " + bad.getMessage());
            }
        });
    }

    @Operation
    void abort() {
        requirePresent();
        source.requireOpen();
        if (activity == Activity.REMOVING) {
            throw DomException.invalidState("Aborting an asynchronous remove() is disallowed.");
        }
        cancelUpdate();
        intake.resetParser();
        placer.windowStart = 0;
        placer.windowEnd = Double.POSITIVE_INFINITY;
    }

    @Operation
    void changeType(String type) {
        StreamType.requireNamed(type);
        requireIdle();
        StreamType next = StreamType.require(scope, type);
        source.reopen();
        intake.changeType(next);
        scope.tracer().decision("ChangeType", new SourceReason.TypeChanged(type, intake.buffered()));
    }

    @Operation
    void remove(double start, double end) {
        requireIdle();
        if (!(start >= 0 && start <= source.duration())) {
            throw JsError.type("The start must lie between 0 and the duration, which must be known.");
        }
        if (!(end > start)) {
            throw JsError.type("The end must be greater than the start.");
        }
        source.reopen();
        begin(Activity.REMOVING, () -> {
            placer.remove(start, end);
            finish("update");
            source.didChangeFrames();
        });
    }

    void didRemove() {
        cancelUpdate();
        removed = true;
        placer.remove(0, Double.POSITIVE_INFINITY);
    }

    private void begin(Activity next, Runnable work) {
        activity = next;
        int own = ++update;
        scope.post(() -> fire("updatestart"));
        scope.post(() -> {
            if (own == update) {
                work.run();
            }
        });
    }

    private void finish(String outcome) {
        activity = Activity.IDLE;
        scope.post(() -> fire(outcome));
        scope.post(() -> fire("updateend"));
    }

    private void cancelUpdate() {
        if (updating()) {
            update++;
            finish("abort");
        }
    }

    private void reopenBetweenSegments() {
        source.reopen();
        if (intake.isInMediaSegment()) {
            throw DomException.invalidState("The SourceBuffer's append state is 'PARSING_MEDIA_SEGMENT'.");
        }
    }

    private void requirePresent() {
        if (removed) {
            throw DomException.invalidState("This SourceBuffer has been removed from the parent media source.");
        }
    }

    private void requireIdle() {
        requirePresent();
        if (updating()) {
            throw DomException.invalidState(
                    "This SourceBuffer is still processing an 'appendBuffer' or 'remove' operation.");
        }
    }
}
