package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.events.GlobalEventHandlers;

/** The <a href="https://html.spec.whatwg.org/#the-body-element">body</a>. */
@WebInterface(value = "HTMLBodyElement", handlers = GlobalEventHandlers.WINDOW_TYPES)
public final class HtmlBodyElement extends WindowHandlerElement {
    public HtmlBodyElement(Document document, QualifiedName name) {
        super(document, name);
    }
}
