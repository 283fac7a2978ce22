package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Reflect;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;

/** A <a href="https://html.spec.whatwg.org/#the-a-element">link</a>. */
@WebInterface("HTMLAnchorElement")
@Reflect(urls = "href")
public final class HtmlAnchorElement extends HyperlinkElement {
    public HtmlAnchorElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Getter("text")
    String label() {
        return text();
    }

    @Setter("text")
    void setLabel(String label) {
        setText(label);
    }
}
