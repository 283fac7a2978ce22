package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.renderer.bindings.JsConvertible;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.Optional;

/** An <a href="https://html.spec.whatwg.org/#the-object-element">object</a>, which shows a document, or else its children. */
@WebInterface("HTMLObjectElement")
public final class HtmlObjectElement extends EmbeddingElement {
    public HtmlObjectElement(Document document, QualifiedName name) {
        super(document, name, "data");
    }

    @Override
    public Destination destination() {
        return Destination.OBJECT;
    }

    @Getter
    Optional<JsConvertible> contentWindow() {
        return shownWindow();
    }

    @Getter
    Optional<Document> contentDocument() {
        return shownDocument();
    }

    @Operation
    Optional<Document> getSVGDocument() {
        return shownSvgDocument();
    }

    @Override
    public void didFailToLoad() {
        removeFrame();
        stateChanged();
        descendants(EmbeddingElement.class).forEach(EmbeddingElement::queueUpdate);
        fire("error");
    }
}
