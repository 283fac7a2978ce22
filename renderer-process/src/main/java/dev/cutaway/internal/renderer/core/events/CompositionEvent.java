package dev.cutaway.internal.renderer.core.events;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;

/** Says what an input method is composing. No step uses one, so only scripts send these. */
@WebInterface("CompositionEvent")
final class CompositionEvent extends UiEvent {
    private final String data;

    @Constructor
    CompositionEvent(String type, Dictionary init) {
        super(type, init);
        data = init.string("data").orElse("");
    }

    @Getter
    String data() {
        return data;
    }
}
