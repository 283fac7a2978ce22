package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;

/** Any SVG element. It is in the tree and hears events, but draws nothing. */
@WebInterface("SVGElement")
public final class SvgElement extends HtmlOrSvgElement {
    public SvgElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Override
    protected void didConnect() {
        if (localName().equals("script") && document().hasWindow()) {
            document().scope().notSimulated("a script inside <svg>");
        }
        if (localName().equals("svg") && document().hasWindow()) {
            document().scope().notSimulated("<svg>, which takes its room but is not drawn");
        }
    }
}
