package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;

/** A <a href="https://html.spec.whatwg.org/#frame">frame</a> of a frameset. */
@WebInterface("HTMLFrameElement")
public final class HtmlFrameElement extends FramingElement {
    public HtmlFrameElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Override
    public Destination destination() {
        return Destination.FRAME;
    }
}
