package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.HtmlCollection;
import java.util.List;
import java.util.Optional;

/** What {@code form.elements} shows. */
@WebInterface("HTMLFormControlsCollection")
final class FormControlsCollection extends HtmlCollection {
    private final OwnedControls controls;

    FormControlsCollection(OwnedControls controls) {
        super(controls::listed);
        this.controls = controls;
    }

    /** The one control of that name or id, or a live list if there are several. */
    @Override
    public Optional<?> namedProperty(String name) {
        List<Element> found = controls.listed().withKey(name);
        return found.size() > 1
                ? Optional.of(new RadioNodeList(() -> controls.listed().withKey(name)))
                : found.stream().findFirst();
    }
}
