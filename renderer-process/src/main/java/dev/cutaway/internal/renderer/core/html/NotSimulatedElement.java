package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;

/** An element that would load or do something in a browser, and here only says so. */
public final class NotSimulatedElement extends HtmlElement {
    public NotSimulatedElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Override
    protected void didConnect() {
        if (document().hasWindow()) {
            document().scope().notSimulated("<" + localName() + ">");
        }
    }
}
