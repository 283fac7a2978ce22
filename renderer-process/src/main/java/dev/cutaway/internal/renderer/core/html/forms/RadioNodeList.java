package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.HtmlCollection;
import dev.cutaway.internal.renderer.core.dom.LiveList;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.NodeList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A form's <a href="https://html.spec.whatwg.org/#radionodelist">controls of one name</a>. */
@WebInterface("RadioNodeList")
final class RadioNodeList extends NodeList {
    private RadioNodeList(Supplier<List<? extends Node>> controls) {
        super(controls);
    }

    /** The one control of that name or id, or a live list if there are several. */
    static Optional<?> named(HtmlFormElement form, String name) {
        Supplier<List<? extends Node>> query = () -> form.items().stream()
                .filter(control -> HtmlCollection.hasName(control, name))
                .toList();
        List<? extends Node> found = query.get();
        return found.size() > 1
                ? Optional.of(new RadioNodeList(new LiveList<>(form, query)))
                : found.stream().findFirst();
    }

    private Stream<HtmlInputElement> radios() {
        return items().stream()
                .filter(HtmlInputElement.class::isInstance)
                .map(HtmlInputElement.class::cast)
                .filter(input -> input.type().equals("radio"));
    }

    @Getter
    String value() {
        return radios().filter(HtmlInputElement::checked)
                .findFirst()
                .map(HtmlInputElement::value)
                .orElse("");
    }

    @Setter
    void setValue(String value) {
        radios().filter(radio -> radio.value().equals(value)).findFirst().ifPresent(radio -> radio.setChecked(true));
    }
}
