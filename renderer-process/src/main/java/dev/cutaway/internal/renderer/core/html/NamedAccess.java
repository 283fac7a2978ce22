package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Query;
import java.util.List;
import java.util.Optional;

/** The elements that are <a href="https://html.spec.whatwg.org/#named-access-on-the-window-object">properties of their window</a>. */
public final class NamedAccess {
    private static final Query<Element> NAMED = Query.descendants("named access", Element.class)
            .where(element -> element.is("form") || element.is("img") || element.is("embed") || element.is("object"))
            .keyedBy("name", List::of);

    private NamedAccess() {}

    /** The first element with that id, or else the first form, image or embedded object of that name. */
    public static Optional<Element> element(Document document, String name) {
        return document.getElementById(name).or(() -> byName(document, name));
    }

    /** The first form, image or embedded object of that name, which is a property of the document too. */
    public static Optional<Element> byName(Document document, String name) {
        return document.live(NAMED).withKey(name).stream().findFirst();
    }
}
