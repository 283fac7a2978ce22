package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.Focus;
import dev.cutaway.internal.renderer.core.html.HtmlOrSvgElement;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.internal.web.url.PercentEncoding;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Scrolls to the <a href="https://html.spec.whatwg.org/multipage/browsing-the-web.html#the-indicated-part-of-the-document">part of a document</a> that its URL names. */
final class FragmentScroll {
    private FragmentScroll() {}

    static void reveal(FrameView view, String fragment) {
        Document document = view.document();
        BoxTree boxes = view.layout(Trigger.BROWSER);
        Box target = indicated(document, fragment)
                .or(() -> indicated(document, PercentEncoding.decodeText(fragment)))
                .map(boxes::boxOf)
                .orElse(null);
        if (target != null) {

            view.scrolling().reveal(target, target.borderBox(), new Point(Double.NaN, 0));
            moveFocus(document, target.element());
        } else if (fragment.isEmpty() || fragment.equalsIgnoreCase("top")) {
            view.scrolling().scrollTo(boxes.viewport(), Point.ZERO);
        }
    }

    /** A target that cannot take the focus still takes it from where it was. */
    private static void moveFocus(Document document, @Nullable Element target) {
        Focus focus = Focus.of(document);
        focus.moveTo(target instanceof HtmlOrSvgElement element && element.canTakeFocus() ? target : null);
        focus.setStartingPoint(target);
    }

    private static Optional<Element> indicated(Document document, String name) {
        return document.getElementById(name)
                .or(() -> document.descendants(Element.class)
                        .filter(link -> link.is("a") && link.attribute("name").equals(Optional.of(name)))
                        .findFirst());
    }
}
