package dev.cutaway.internal.renderer.modules.media.webaudio;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A <a href="https://webaudio.github.io/web-audio-api/#AudioNode">node</a> with a stereo output, computed once a block. */
@WebInterface("AudioNode")
abstract class AudioNode extends EventTarget {
    private final BaseAudioContext context;
    private final Set<AudioNode> inputs = new LinkedHashSet<>();
    /** The inputs that this node is among. */
    private final List<Set<AudioNode>> outputs = new ArrayList<>();

    private final float[][] block = new float[2][BaseAudioContext.BLOCK];
    private long blockFrame = -1;

    AudioNode(BaseAudioContext context) {
        this.context = context;
    }

    /** Turns the sum of the inputs into the output, in place. */
    abstract void process(float[][] block);

    @Getter
    final BaseAudioContext context() {
        return context;
    }

    @Operation
    final Object connect(JsValue destination) {
        Set<AudioNode> target = inputsOf(destination);
        if (target.add(this)) {
            outputs.add(target);
        }
        return destination.unwrap(AudioNode.class).isPresent() ? destination : JsNullish.UNDEFINED;
    }

    @Operation
    final void disconnect(Optional<JsValue> destination) {
        if (destination.filter(JsObject.class::isInstance).isPresent()) {
            inputsOf(destination.get()).remove(this);
        } else {
            outputs.forEach(target -> target.remove(this));
            outputs.clear();
        }
    }

    /** In a cycle a node hears what it has gathered so far, so pulling always ends. */
    final float[][] pull() {
        if (blockFrame != context.frame()) {
            blockFrame = context.frame();
            Arrays.fill(block[0], 0);
            Arrays.fill(block[1], 0);
            for (AudioNode input : inputs) {
                float[][] sound = input.pull();
                for (int i = 0; i < BaseAudioContext.BLOCK; i++) {
                    block[0][i] += sound[0][i];
                    block[1][i] += sound[1][i];
                }
            }
            process(block);
        }
        return block;
    }

    private Set<AudioNode> inputsOf(JsValue destination) {
        Optional<AudioParam> param = destination.unwrap(AudioParam.class);
        AudioNode node = param.map(AudioParam::owner)
                .orElseGet(() -> Conversions.toPlatformObject(destination, AudioNode.class));
        if (node.context != context) {
            throw new DomException("InvalidAccessError", "The destination belongs to another audio context.");
        }
        return param.map(AudioParam::inputs).orElse(node.inputs);
    }
}
