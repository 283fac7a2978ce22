package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Reflect;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.HtmlCollection;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.List;
import java.util.Optional;

/** A <a href="https://html.spec.whatwg.org/#the-select-element">choice</a> among options. */
@WebInterface("HTMLSelectElement")
@Reflect(booleans = "multiple required")
public final class HtmlSelectElement extends FormControl {
    private final HtmlCollection options = HtmlCollection.of(this, HtmlOptionElement.class::isInstance);

    /** A script has unselected everything, so the first option does not stand in. */
    private boolean cleared;

    public HtmlSelectElement(Document document, QualifiedName name) {
        super(document, name);
    }

    private List<HtmlOptionElement> optionList() {
        return descendants(HtmlOptionElement.class).toList();
    }

    // https://html.spec.whatwg.org/#selectedness-setting-algorithm
    List<HtmlOptionElement> selection() {
        List<HtmlOptionElement> marked =
                optionList().stream().filter(HtmlOptionElement::isMarked).toList();
        if (has("multiple") || (cleared && marked.isEmpty())) {
            return marked;
        }
        return marked.isEmpty()
                ? optionList().stream()
                        .filter(option -> !option.has("disabled"))
                        .limit(1)
                        .toList()
                : List.of(marked.get(marked.size() - 1));
    }

    void selectOnly(Optional<HtmlOptionElement> chosen) {
        optionList().forEach(option -> option.mark(chosen.equals(Optional.of(option))));
        cleared = chosen.isEmpty();
        stateChanged();
    }

    @Getter
    HtmlCollection options() {
        return options;
    }

    @Getter
    HtmlCollection selectedOptions() {
        return new HtmlCollection(this, this::selection);
    }

    @Getter
    int length() {
        return options.length();
    }

    @Getter
    int selectedIndex() {
        return selection().stream().findFirst().map(optionList()::indexOf).orElse(-1);
    }

    @Setter
    void setSelectedIndex(int index) {
        selectOnly(
                index < 0 ? Optional.empty() : optionList().stream().skip(index).findFirst());
    }

    @Operation
    void add(Element option, Optional<JsValue> before) {
        Object next = before.map(value -> value instanceof JsNumber
                        ? options.item(Conversions.toInt(value))
                        : value.unwrap(Node.class).orElse(null))
                .orElse(null);
        insertBefore(option, (Node) next);
    }

    @Override
    public String type() {
        return has("multiple") ? "select-multiple" : "select-one";
    }

    @Override
    public String value() {
        return selection().stream().findFirst().map(HtmlOptionElement::value).orElse("");
    }

    @Override
    public void setValue(String value) {
        selectOnly(optionList().stream()
                .filter(option -> option.value().equals(value))
                .findFirst());
    }

    @Override
    void reset() {
        optionList().forEach(HtmlOptionElement::reset);
        cleared = false;
        stateChanged();
    }

    @Override
    List<String> submittedValues() {
        return selection().stream()
                .filter(option -> !option.has("disabled"))
                .map(HtmlOptionElement::value)
                .toList();
    }

    @Override
    protected void childrenChanged() {
        cleared = false;
    }
}
