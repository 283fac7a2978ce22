package dev.cutaway.internal.renderer.modules.media.element;

import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.html.HtmlElement;

/** One of a media element's <a href="https://html.spec.whatwg.org/#the-source-element">alternatives</a>. */
@WebInterface("HTMLSourceElement")
public final class HtmlSourceElement extends HtmlElement {
    public HtmlSourceElement(Document document, QualifiedName name) {
        super(document, name);
    }
}
