package dev.cutaway.internal.renderer.modules.media.webaudio;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;

/** The older way to hear of an offline context's result. */
@WebInterface("OfflineAudioCompletionEvent")
final class OfflineAudioCompletionEvent extends Event {
    private final AudioBuffer buffer;

    OfflineAudioCompletionEvent(AudioBuffer buffer) {
        super("complete");
        this.buffer = buffer;
    }

    @Getter
    AudioBuffer renderedBuffer() {
        return buffer;
    }
}
