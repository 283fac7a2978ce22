package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.idl.Reflect;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;

/** An <a href="https://html.spec.whatwg.org/#the-area-element">area</a> of an image map. Scripts can follow it; the mouse does not find it. */
@WebInterface("HTMLAreaElement")
@Reflect(urls = "href")
public final class HtmlAreaElement extends HyperlinkElement {
    public HtmlAreaElement(Document document, QualifiedName name) {
        super(document, name);
    }
}
