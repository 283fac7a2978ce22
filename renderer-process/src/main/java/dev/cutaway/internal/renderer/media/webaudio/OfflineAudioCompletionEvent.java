package dev.cutaway.internal.renderer.media.webaudio;

import dev.cutaway.internal.renderer.events.Event;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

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
