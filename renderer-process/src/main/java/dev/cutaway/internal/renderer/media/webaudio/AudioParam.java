package dev.cutaway.internal.renderer.media.webaudio;

import dev.cutaway.internal.renderer.script.JsError;
import dev.cutaway.internal.renderer.script.PlatformObject;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.Setter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** A number that <a href="https://webaudio.github.io/web-audio-api/#AudioParam">follows a timeline</a>, plus the nodes connected to it. */
@WebInterface("AudioParam")
final class AudioParam extends PlatformObject {
    private enum Approach {
        STEP,
        LINEAR,
        EXPONENTIAL
    }

    private record Point(double value, Approach approach) {}

    private final AudioNode owner;
    private final double defaultValue;
    private final Set<AudioNode> inputs = new LinkedHashSet<>();
    private final NavigableMap<Double, Point> timeline = new TreeMap<>();

    AudioParam(AudioNode owner, double defaultValue, double value) {
        this.owner = owner;
        this.defaultValue = defaultValue;
        timeline.put(0.0, new Point(value, Approach.STEP));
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
        return (float) valueAt(owner.context().currentTime());
    }

    @Setter
    void setValue(double value) {
        add(value, owner.context().currentTime(), Approach.STEP);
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
        timeline.tailMap(time, true).clear();
        return this;
    }

    /** The value at each frame of the block that is being rendered. */
    float[] block() {
        BaseAudioContext context = owner.context();
        float[] values = new float[BaseAudioContext.BLOCK];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) valueAt((double) (context.frame() + i) / context.sampleRate());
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
        if (!Double.isFinite(value) || !Double.isFinite(time)) {
            throw JsError.type("The provided value is non-finite.");
        }
        if (time < 0) {
            throw JsError.range("The time must not be negative.");
        }
        timeline.put(Math.max(time, owner.context().currentTime()), new Point(value, approach));
        return this;
    }

    private double valueAt(double time) {
        Map.Entry<Double, Point> before = timeline.floorEntry(time);
        Map.Entry<Double, Point> after = timeline.higherEntry(time);
        double from = before == null ? defaultValue : before.getValue().value;
        if (after == null) {
            return from;
        }
        double start = before == null ? 0 : before.getKey();
        double part = (time - start) / (after.getKey() - start);
        double to = after.getValue().value;
        return switch (after.getValue().approach) {
            case STEP -> from;
            case LINEAR -> from + (to - from) * part;
            case EXPONENTIAL -> from * to > 0 ? from * Math.pow(to / from, part) : from;
        };
    }
}
