package dev.cutaway.internal.renderer.modules.media.webaudio;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;

/** Where a graph ends. */
@WebInterface("AudioDestinationNode")
final class AudioDestinationNode extends AudioNode {
    AudioDestinationNode(BaseAudioContext context) {
        super(context);
    }

    /** Its output is the sum of its inputs. */
    @Override
    void process(float[][] block) {}
}
