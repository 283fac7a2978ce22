package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;

/** Lets the page <a href="https://html.spec.whatwg.org/#the-formdataevent-interface">change the entries</a> that a form has collected. */
@WebInterface("FormDataEvent")
final class FormDataEvent extends Event {
    private final FormData formData;

    FormDataEvent(FormData formData) {
        super("formdata", EventInit.BUBBLES);
        this.formData = formData;
    }

    @Constructor
    FormDataEvent(String type, Dictionary init) {
        super(type, init);
        formData = init.object("formData", FormData.class)
                .orElseThrow(() -> JsError.type("The member formData is required."));
    }

    @Getter
    FormData formData() {
        return formData;
    }
}
