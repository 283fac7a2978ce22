package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.events.GlobalEventHandlers;

/** A <a href="https://html.spec.whatwg.org/#frameset">frameset</a>, which stands in the body's place. */
@WebInterface(value = "HTMLFrameSetElement", handlers = GlobalEventHandlers.WINDOW_TYPES)
public final class HtmlFrameSetElement extends WindowHandlerElement {
    public HtmlFrameSetElement(Document document, QualifiedName name) {
        super(document, name);
    }
}
