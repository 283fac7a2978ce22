package dev.cutaway.internal.renderer.html.forms;

import dev.cutaway.internal.renderer.events.Event;
import dev.cutaway.internal.renderer.events.EventInit;
import dev.cutaway.internal.renderer.html.HtmlElement;
import dev.cutaway.internal.renderer.script.Dictionary;
import dev.cutaway.internal.renderer.script.idl.Constructor;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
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
