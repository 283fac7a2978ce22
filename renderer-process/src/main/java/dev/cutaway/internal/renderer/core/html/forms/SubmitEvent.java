package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.html.HtmlElement;
import org.jspecify.annotations.Nullable;

/** Says that a form is about to be sent. */
@WebInterface("SubmitEvent")
final class SubmitEvent extends Event {
    private final @Nullable HtmlElement submitter;

    SubmitEvent(@Nullable HtmlElement submitter) {
        super("submit", EventInit.BUBBLES_AND_CANCELABLE);
        this.submitter = submitter;
    }

    @Constructor
    SubmitEvent(String type, Dictionary init) {
        super(type, init);
        submitter = init.object("submitter", HtmlElement.class).orElse(null);
    }

    @Getter
    @Nullable
    HtmlElement submitter() {
        return submitter;
    }
}
