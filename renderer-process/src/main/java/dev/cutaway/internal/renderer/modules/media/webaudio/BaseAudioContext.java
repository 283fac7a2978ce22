package dev.cutaway.internal.renderer.modules.media.webaudio;

import dev.cutaway.internal.renderer.bindings.Callback;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.frame.Background;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An <a href="https://webaudio.github.io/web-audio-api/#BaseAudioContext">audio graph</a> and its clock. */
@WebInterface(value = "BaseAudioContext", handlers = "statechange")
abstract class BaseAudioContext extends EventTarget {
    static final int BLOCK = 128;

    enum State {
        SUSPENDED,
        RUNNING,
        CLOSED
    }

    final GlobalScope scope;
    private final int sampleRate;
    private final AudioNode destination = new AudioDestinationNode(this);
    private final List<AudioScheduledSourceNode> started = new ArrayList<>();
    private State state = State.SUSPENDED;
    private long frame;

    BaseAudioContext(GlobalScope scope, double sampleRate) {
        this.scope = scope;
        this.sampleRate = AudioBuffer.checkRate(sampleRate);
    }

    @Getter
    final int sampleRate() {
        return sampleRate;
    }

    @Getter
    final double currentTime() {
        return (double) frame / sampleRate;
    }

    @Getter
    final State state() {
        return state;
    }

    @Getter
    final AudioNode destination() {
        return destination;
    }

    @Operation
    final OscillatorNode createOscillator() {
        return new OscillatorNode(this, Dictionary.EMPTY);
    }

    @Operation
    final GainNode createGain() {
        return new GainNode(this, Dictionary.EMPTY);
    }

    @Operation
    final AudioBufferSourceNode createBufferSource() {
        return new AudioBufferSourceNode(this, Dictionary.EMPTY);
    }

    @Operation
    final AudioBuffer createBuffer(int channels, int length, double rate) {
        return new AudioBuffer(scope.realm(), channels, length, rate);
    }

    @Operation
    final JsPromise decodeAudioData(byte[] file, Optional<Callback> success, Optional<Callback> failure) {
        JsPromise promise = scope.realm().newPromise();
        scope.post(() -> {
            try {
                AudioBuffer buffer = AudioBuffer.decode(scope, file, sampleRate);
                promise.resolve(buffer);
                success.ifPresent(callback -> callback.call(null, buffer));
            } catch (DomException undecodable) {
                promise.reject(undecodable);
                failure.ifPresent(callback -> callback.call(null, undecodable));
            }
        });
        return promise;
    }

    /** The first frame of the block that is being rendered, or is next. */
    final long frame() {
        return frame;
    }

    final void setState(State next) {
        if (state != next) {
            state = next;
            Background.setAudible(scope, this, next == State.RUNNING && this instanceof AudioContext);
            scope.post(() -> fire("statechange"));
        }
    }

    void didStart(AudioScheduledSourceNode source) {
        started.add(source);
    }

    /** Fills arrays of one or two channels, a block at a time. */
    final void render(float[][] out) {
        for (int at = 0; at < out[0].length; at += BLOCK) {
            float[][] block = destination.pull();
            for (int i = 0; i < Math.min(BLOCK, out[0].length - at); i++) {
                if (out.length == 1) {
                    out[0][at + i] = (block[0][i] + block[1][i]) / 2;
                } else {
                    out[0][at + i] = block[0][i];
                    out[1][at + i] = block[1][i];
                }
            }
            // A source that is connected to nothing still runs, and ends.
            started.forEach(AudioNode::pull);
            started.removeIf(AudioScheduledSourceNode::hasEnded);
            frame += BLOCK;
        }
    }
}
