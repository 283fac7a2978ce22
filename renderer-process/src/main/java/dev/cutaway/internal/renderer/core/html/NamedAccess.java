package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.LiveList;
import java.util.Optional;

/** The elements that are <a href="https://html.spec.whatwg.org/#named-access-on-the-window-object">properties of their window</a>. */
public final class NamedAccess {
    private final LiveList<Element> named;

    private NamedAccess(Document document) {
        named = new LiveList<>(
                document,
                () -> document.descendants(Element.class)
                        .filter(element -> element.has("name")
                                && (element.is("form")
                                        || element.is("img")
                                        || element.is("embed")
                                        || element.is("object")))
                        .toList());
    }

    /** The first element with that id, or else the first form, image or embedded object of that name. */
    public static Optional<Element> element(Document document, String name) {
        return document.getElementById(name).or(() -> byName(document, name));
    }

    /** The first form, image or embedded object of that name, which is a property of the document too. */
    public static Optional<Element> byName(Document document, String name) {
        return document.supplements().get(NamedAccess.class, () -> new NamedAccess(document)).named.get().stream()
                .filter(element -> element.attribute("name").equals(Optional.of(name)))
                .findFirst()
                .map(Element.class::cast);
    }
}
