package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.HtmlCollection;
import java.util.Optional;

/** What {@code form.elements} shows. */
@WebInterface("HTMLFormControlsCollection")
final class FormControlsCollection extends HtmlCollection {
    private final HtmlFormElement form;

    FormControlsCollection(HtmlFormElement form) {
        super(form, form::controls);
        this.form = form;
    }

    @Override
    public Optional<?> namedProperty(String name) {
        return RadioNodeList.named(form, name);
    }
}
