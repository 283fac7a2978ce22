package dev.cutaway.internal.renderer.modules.media.webaudio;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Optional;

/** A graph that is <a href="https://webaudio.github.io/web-audio-api/#OfflineAudioContext">rendered into a buffer</a>, with no device and no other process. */
@WebInterface(value = "OfflineAudioContext", handlers = "complete")
final class OfflineAudioContext extends BaseAudioContext {
    private final AudioBuffer result;

    private OfflineAudioContext(GlobalScope scope, AudioBuffer result) {
        super(scope, result.sampleRate());
        this.result = result;
    }

    @Constructor
    static OfflineAudioContext create(
            @Current GlobalScope scope, JsValue first, Optional<Integer> length, Optional<Double> sampleRate) {
        return new OfflineAudioContext(
                scope,
                length.isEmpty()
                        ? AudioBuffer.create(scope.realm(), Dictionary.of(first))
                        : new AudioBuffer(
                                scope.realm(), Conversions.toInt(first), length.get(), sampleRate.orElse(0.0)));
    }

    @Getter
    int length() {
        return result.length();
    }

    @Operation
    JsPromise startRendering() {
        if (state() != State.SUSPENDED) {
            throw DomException.invalidState("Rendering has already begun.");
        }
        setState(State.RUNNING);
        JsPromise promise = scope.realm().newPromise();
        scope.post(() -> {
            float[][] rendered = new float[result.numberOfChannels()][result.length()];
            render(rendered);
            result.write(rendered);
            setState(State.CLOSED);
            scope.post(() -> {
                promise.resolve(result);
                dispatch(new OfflineAudioCompletionEvent(result));
            });
        });
        return promise;
    }
}
