package dev.cutaway.internal.renderer.modules.media.webaudio;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** <a href="https://webaudio.github.io/web-audio-api/#AudioBufferSourceNode">Plays a buffer</a> forwards, once or in a loop. */
@WebInterface("AudioBufferSourceNode")
final class AudioBufferSourceNode extends AudioScheduledSourceNode {
    private final AudioParam playbackRate;
    private Optional<AudioBuffer> buffer;
    private float @Nullable [][] samples;
    private boolean loop;
    private double offset;
    private double duration = Double.POSITIVE_INFINITY;
    private double played;

    @Constructor
    AudioBufferSourceNode(BaseAudioContext context, Dictionary options) {
        super(context);
        playbackRate = new AudioParam(this, 1, options.number("playbackRate", 1));
        buffer = options.object("buffer", AudioBuffer.class);
        loop = options.flag("loop");
    }

    @Getter
    AudioParam playbackRate() {
        return playbackRate;
    }

    @Getter
    Optional<AudioBuffer> buffer() {
        return buffer;
    }

    @Setter
    void setBuffer(@Nullable AudioBuffer next) {
        if (next != null && buffer.isPresent()) {
            throw DomException.invalidState("The buffer can be set only once.");
        }
        buffer = Optional.ofNullable(next);
    }

    @Getter
    boolean loop() {
        return loop;
    }

    @Setter
    void setLoop(boolean loop) {
        this.loop = loop;
    }

    @Operation("start")
    void startAt(Optional<Double> when, Optional<Double> from, Optional<Double> seconds) {
        if (!(from.orElse(0.0) >= 0 && seconds.orElse(0.0) >= 0)) {
            throw JsError.range("The offset and the duration must not be negative.");
        }
        start(when);
        offset = from.orElse(0.0);
        duration = seconds.orElse(duration);
    }

    @Override
    boolean generate(float[][] block, int from, int to) {
        if (buffer.isEmpty()) {
            return false;
        }
        AudioBuffer sound = buffer.get();
        float[][] channels = samples != null ? samples : sound.read();
        samples = channels;
        double step = Math.max(0, playbackRate.block()[0])
                * ((double) sound.sampleRate() / context().sampleRate());
        for (int i = from; i < to; i++) {
            double position = offset * sound.sampleRate() + played;
            if (played >= duration * sound.sampleRate() || (!loop && position >= sound.length())) {
                return false;
            }
            block[0][i] = AudioBuffer.interpolate(channels[0], position % sound.length());
            block[1][i] = AudioBuffer.interpolate(channels[channels.length - 1], position % sound.length());
            played += step;
        }
        return true;
    }
}
