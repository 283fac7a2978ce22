package dev.cutaway.internal.renderer.modules.media.webaudio;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;

/** A <a href="https://webaudio.github.io/web-audio-api/#OscillatorNode">periodic wave</a>. The shapes are exact, where a browser limits their band. */
@WebInterface("OscillatorNode")
final class OscillatorNode extends AudioScheduledSourceNode {
    private static final double CONCERT_PITCH = 440;
    private static final double CENTS_PER_OCTAVE = 1200;

    enum Shape {
        SINE,
        SQUARE,
        SAWTOOTH,
        TRIANGLE
    }

    private final AudioParam frequency;
    private final AudioParam detune;
    private Shape shape;
    private double phase;

    @Constructor
    OscillatorNode(BaseAudioContext context, Dictionary options) {
        super(context);
        frequency = new AudioParam(this, CONCERT_PITCH, options.number("frequency", CONCERT_PITCH));
        detune = new AudioParam(this, 0, options.number("detune", 0));
        shape = options.choice("type", Shape.values()).orElse(Shape.SINE);
    }

    @Getter
    AudioParam frequency() {
        return frequency;
    }

    @Getter
    AudioParam detune() {
        return detune;
    }

    @Getter
    Shape type() {
        return shape;
    }

    @Setter
    void setType(Shape shape) {
        this.shape = shape;
    }

    @Override
    boolean generate(float[][] block, int from, int to) {
        float[] hertz = frequency.block();
        float[] cents = detune.block();
        for (int i = from; i < to; i++) {
            block[0][i] = (float) sample();
            block[1][i] = block[0][i];
            phase += hertz[i]
                    * Math.pow(2, cents[i] / CENTS_PER_OCTAVE)
                    / context().sampleRate();
            phase -= Math.floor(phase);
        }
        return true;
    }

    private double sample() {
        return switch (shape) {
            case SINE -> Math.sin(2 * Math.PI * phase);
            case SQUARE -> phase < 0.5 ? 1 : -1;
            case SAWTOOTH -> phase < 0.5 ? 2 * phase : 2 * phase - 2;
            case TRIANGLE -> phase < 0.75 ? 1 - Math.abs(4 * phase - 1) : 4 * phase - 4;
        };
    }
}
