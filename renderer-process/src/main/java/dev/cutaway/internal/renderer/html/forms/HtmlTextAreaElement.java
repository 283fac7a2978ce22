package dev.cutaway.internal.renderer.html.forms;

import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.dom.QualifiedName;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

/** A <a href="https://html.spec.whatwg.org/#the-textarea-element">field of several lines</a>. */
@WebInterface("HTMLTextAreaElement")
public final class HtmlTextAreaElement extends TextControl {
    public HtmlTextAreaElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Override
    public String type() {
        return "textarea";
    }

    @Override
    String defaultValue() {
        return text();
    }

    @Override
    void setDefaultValue(String value) {
        setText(value);
    }
}
