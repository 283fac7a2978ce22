package dev.cutaway.internal.renderer.modules.media.webaudio;

import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.modules.media.webaudio.Timeline.Approach;
import java.util.LinkedHashSet;
import java.util.Set;

/** A number that <a href="https://webaudio.github.io/web-audio-api/#AudioParam">follows a timeline</a>, plus the nodes connected to it. */
@WebInterface("AudioParam")
final class AudioParam extends PlatformObject {
    private final AudioNode owner;
    private final double defaultValue;
    private final Set<AudioNode> inputs = new LinkedHashSet<>();
    private final Timeline timeline;

    AudioParam(AudioNode owner, double defaultValue, double value) {
        this.owner = owner;
        this.defaultValue = defaultValue;
        this.timeline = new Timeline(value);
    }

    AudioNode owner() {
        return owner;
    }

    Set<AudioNode> inputs() {
        return inputs;
    }

    @Getter
    double defaultValue() {
        return defaultValue;
    }

    @Getter
    double value() {
        return (float) timeline.valueAt(now());
    }

    @Setter
    void setValue(double value) {
        check(value, now());
        timeline.set(value, now());
    }

    @Operation
    AudioParam setValueAtTime(double value, double time) {
        return add(value, time, Approach.STEP);
    }

    @Operation
    AudioParam linearRampToValueAtTime(double value, double time) {
        return add(value, time, Approach.LINEAR);
    }

    @Operation
    AudioParam exponentialRampToValueAtTime(double value, double time) {
        if (value == 0) {
            throw JsError.range("An exponential ramp cannot reach 0.");
        }
        return add(value, time, Approach.EXPONENTIAL);
    }

    @Operation
    AudioParam cancelScheduledValues(double time) {
        check(0, time);
        timeline.cancelFrom(Math.max(time, now()));
        return this;
    }

    /** The value at each frame of the block that is being rendered. */
    float[] block() {
        BaseAudioContext context = owner.context();
        float[] values = new float[BaseAudioContext.BLOCK];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) timeline.valueAt((double) (context.frame() + i) / context.sampleRate());
        }
        for (AudioNode input : inputs) {
            float[][] sound = input.pull();
            for (int i = 0; i < values.length; i++) {
                values[i] += (sound[0][i] + sound[1][i]) / 2;
            }
        }
        return values;
    }

    private AudioParam add(double value, double time, Approach approach) {
        check(value, time);
        timeline.add(value, time, approach, now());
        return this;
    }

    private double now() {
        return owner.context().currentTime();
    }

    private static void check(double value, double time) {
        if (!Double.isFinite(value) || !Double.isFinite(time)) {
            throw JsError.type("The provided value is non-finite.");
        }
        if (time < 0) {
            throw JsError.range("The time must not be negative.");
        }
    }
}
