package dev.cutaway.internal.renderer.media.element;

import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.dom.QualifiedName;
import dev.cutaway.internal.renderer.html.HtmlElement;
import dev.cutaway.internal.renderer.script.idl.Reflect;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

/** One of a media element's <a href="https://html.spec.whatwg.org/#the-source-element">alternatives</a>. */
@WebInterface("HTMLSourceElement")
@Reflect(strings = "type", urls = "src")
public final class HtmlSourceElement extends HtmlElement {
    public HtmlSourceElement(Document document, QualifiedName name) {
        super(document, name);
    }
}
