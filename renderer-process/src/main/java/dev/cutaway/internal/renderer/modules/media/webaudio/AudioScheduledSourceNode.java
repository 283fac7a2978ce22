package dev.cutaway.internal.renderer.modules.media.webaudio;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.Optional;

/** A source that sounds <a href="https://webaudio.github.io/web-audio-api/#AudioScheduledSourceNode">between two times</a>, once. */
@WebInterface(value = "AudioScheduledSourceNode", handlers = "ended")
abstract class AudioScheduledSourceNode extends AudioNode {
    private static final long NEVER = Long.MAX_VALUE;

    private long startFrame = NEVER;
    private long stopFrame = NEVER;
    private boolean ended;

    AudioScheduledSourceNode(BaseAudioContext context) {
        super(context);
    }

    /** Writes these frames of the block, and returns false if the source has run out. */
    abstract boolean generate(float[][] block, int from, int to);

    @Operation
    final void start(Optional<Double> when) {
        if (hasStarted()) {
            throw DomException.invalidState("start() cannot be called more than once.");
        }
        startFrame = frameAt(when);
        context().didStart(this);
    }

    @Operation
    final void stop(Optional<Double> when) {
        if (!hasStarted()) {
            throw DomException.invalidState("stop() cannot be called before start().");
        }
        stopFrame = frameAt(when);
    }

    final boolean hasStarted() {
        return startFrame != NEVER;
    }

    final boolean hasEnded() {
        return ended;
    }

    @Override
    final void process(float[][] block) {
        if (ended) {
            return;
        }
        int from = inBlock(startFrame);
        int to = inBlock(stopFrame);
        if ((from < to && !generate(block, from, to)) || stopFrame <= context().frame() + BaseAudioContext.BLOCK) {
            ended = true;
            context().scope.post(() -> fire("ended"));
        }
    }

    private int inBlock(long frame) {
        return (int)
                Math.max(0, Math.min(BaseAudioContext.BLOCK, frame - context().frame()));
    }

    private long frameAt(Optional<Double> time) {
        if (!(time.orElse(0.0) >= 0)) {
            throw JsError.range("The time must not be negative.");
        }
        return Math.min(NEVER - 1, Math.round(time.orElse(0.0) * context().sampleRate()));
    }
}
