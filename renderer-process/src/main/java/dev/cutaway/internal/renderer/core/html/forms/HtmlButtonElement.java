package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.idl.Reflect;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.web.text.Ascii;
import java.util.List;

/** A <a href="https://html.spec.whatwg.org/#the-button-element">button</a>. */
@WebInterface("HTMLButtonElement")
@Reflect(urls = "formAction")
public final class HtmlButtonElement extends FormControl {
    public HtmlButtonElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Override
    public String type() {
        return attribute("type")
                .map(Ascii::lower)
                .filter(List.of("button", "reset")::contains)
                .orElse("submit");
    }

    @Setter
    void setType(String type) {
        setAttribute("type", type);
    }

    @Override
    public String value() {
        return attribute("value").orElse("");
    }

    @Override
    public void setValue(String value) {
        setAttribute("value", value);
    }

    @Override
    void reset() {}

    @Override
    boolean isSubmitButton() {
        return type().equals("submit");
    }
}
