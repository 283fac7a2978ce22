package dev.cutaway.internal.renderer.rendering.widget;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.Location;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.forms.FormControl;
import dev.cutaway.internal.renderer.core.selector.SelectorList;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import java.util.List;

/** Finds the place in a widget that a step aims at. */
record Locator(FrameView root) {
    private static final int MOST_CANDIDATES = 12;
    private static final Point CENTRED = new Point(0.5, 0.5);

    Location element(FrameId frame, String selector) {
        FrameView view = root.withDescendants().stream()
                .filter(each -> each.frame().id().equals(frame))
                .findFirst()
                .orElse(null);
        if (view == null) {
            return new Location.Nowhere("the frame has gone");
        }
        SelectorList selectors = SelectorList.parse(selector).orElse(null);
        if (selectors == null) {
            return new Location.BadSelector();
        }
        Element element = selectors.select(view.document()).findFirst().orElse(null);
        if (element == null) {
            return new Location.NoMatch(candidates(view.document()));
        }
        Box box = view.layout(Trigger.BROWSER).boxOf(element);
        if (box == null) {
            return new Location.Nowhere("the element is not rendered, so no mouse can reach it");
        }
        // The middle of a link that wraps may lie between its lines.
        Point centre = box.borderBox().centre();
        List<Rect> rects = box.rects();
        return show(
                view,
                box,
                rects.isEmpty() || rects.stream().anyMatch(rect -> rect.contains(centre))
                        ? centre
                        : rects.get(0).centre());
    }

    Location childPoint(FrameId child, Point inChild) {
        for (FrameView view : root.withDescendants()) {
            for (Element iframe : view.iframes()) {
                Box box = view.frame().childFrame(iframe).filter(child::equals).isPresent()
                        ? view.layout(Trigger.BROWSER).boxOf(iframe)
                        : null;
                if (box != null) {
                    return show(view, box, box.contentBox().origin().plus(inChild));
                }
            }
        }
        return new Location.Nowhere("its iframe is not rendered, so no mouse can reach it");
    }

    private Location show(FrameView view, Box box, Point onPage) {
        if (!view.scrolling().shows(box, onPage)) {
            view.scrolling().reveal(box, Rect.EMPTY.moved(onPage), CENTRED);
        }
        Point inViewport = view.scrolling().toViewport(box).map(onPage);
        return view == root
                ? new Location.At(inViewport)
                : childPoint(view.frame().id(), inViewport);
    }

    private static List<String> candidates(Document document) {
        return document.descendants(Element.class)
                .filter(element -> !element.id().isEmpty() || element.is("a") || element instanceof FormControl)
                .map(element -> element.id().isEmpty() ? element.localName() : "#" + element.id())
                .distinct()
                .limit(MOST_CANDIDATES)
                .toList();
    }
}
