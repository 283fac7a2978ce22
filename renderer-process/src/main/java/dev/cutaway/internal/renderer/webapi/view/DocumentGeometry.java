package dev.cutaway.internal.renderer.webapi.view;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.dom.Element;
import dev.cutaway.internal.renderer.html.Focus;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.PartialInterface;
import dev.cutaway.internal.renderer.view.FrameView;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** <a href="https://drafts.csswg.org/cssom-view/#extensions-to-the-document-interface">What is where</a> in a document. */
@PartialInterface(Document.class)
final class DocumentGeometry {
    private DocumentGeometry() {}

    @Operation
    static Optional<Element> elementFromPoint(Document self, double x, double y) {
        return FrameView.of(self)
                .flatMap(view -> view.elementsAt(new Point(x, y), 1).stream().findFirst());
    }

    @Operation
    static List<Element> elementsFromPoint(Document self, double x, double y) {
        return FrameView.of(self)
                .map(view -> view.elementsAt(new Point(x, y), Integer.MAX_VALUE))
                .orElse(List.of());
    }

    @Operation
    static boolean hasFocus(Document self) {
        return FrameView.of(self)
                .filter(view -> Focus.of(self)
                                .element()
                                .filter(element -> element.is("iframe"))
                                .isPresent()
                        || view.host().hasFocus(view))
                .isPresent();
    }

    @Getter
    static @Nullable Element scrollingElement(Document self) {
        return self.isInQuirksMode() ? self.body().orElse(null) : self.documentElement();
    }
}
