package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.JsConvertible;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.Optional;

/** An iframe or a frame, which has a frame for as long as it is in a shown document. */
abstract class FramingElement extends FrameOwnerElement {
    FramingElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Getter
    Optional<JsConvertible> contentWindow() {
        return shownWindow();
    }

    @Getter
    Optional<Document> contentDocument() {
        return shownDocument();
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    protected void didConnect() {
        createFrame();
    }

    boolean changesSource(String attribute) {
        return attribute.equals("src");
    }

    @Override
    protected void attributeChanged(String name) {
        super.attributeChanged(name);
        if (changesSource(name)) {
            frame().ifPresent(child -> child.load(false));
        } else {
            frame().ifPresent(child -> child.attributeChanged(name));
        }
    }
}
