package dev.cutaway.internal.renderer.frame.events;

import dev.cutaway.internal.renderer.events.Event;
import dev.cutaway.internal.renderer.script.Dictionary;
import dev.cutaway.internal.renderer.script.JsNullish;
import dev.cutaway.internal.renderer.script.JsValue;
import dev.cutaway.internal.renderer.script.idl.Constructor;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

/** Says that the document has moved to another of its history entries. */
@WebInterface("PopStateEvent")
public final class PopStateEvent extends Event {
    private final JsValue state;

    public PopStateEvent(JsValue state) {
        super("popstate");
        this.state = state;
    }

    @Constructor
    PopStateEvent(String type, Dictionary init) {
        super(type, init);
        state = init.value("state").orElse(JsNullish.NULL);
    }

    @Getter
    JsValue state() {
        return state;
    }

    @Getter
    boolean hasUAVisualTransition() {
        return false;
    }
}
