package dev.cutaway.internal.renderer.modules.media.webaudio;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;

/** <a href="https://webaudio.github.io/web-audio-api/#GainNode">Multiplies</a> its input. */
@WebInterface("GainNode")
final class GainNode extends AudioNode {
    private final AudioParam gain;

    @Constructor
    GainNode(BaseAudioContext context, Dictionary options) {
        super(context);
        gain = new AudioParam(this, 1, options.number("gain", 1));
    }

    @Getter
    AudioParam gain() {
        return gain;
    }

    @Override
    void process(float[][] block) {
        float[] factors = gain.block();
        for (int i = 0; i < factors.length; i++) {
            block[0][i] *= factors[i];
            block[1][i] *= factors[i];
        }
    }
}
