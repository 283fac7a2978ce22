package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.HtmlCollection;
import dev.cutaway.internal.renderer.core.dom.Query;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The elements that are <a href="https://html.spec.whatwg.org/#named-access-on-the-window-object">properties of their window</a>. */
public final class NamedAccess {
    private static final Query<Element> NAMED = Query.descendants("named access", Element.class)
            .where(element -> element.is("form") || element.is("img") || element.is("embed") || element.is("object"))
            .keyedBy("name", List::of);

    private static final Query<Element> WITH_ID_OR_NAME = Query.descendants("window access", Element.class)
            .where(element -> element.has("id") || element.has("name"), "id", "name");

    private NamedAccess() {}

    /** The elements with that id, and the forms, images and embedded objects of that name: one, or a collection. */
    public static Optional<PlatformObject> elements(Document document, String name) {
        Supplier<List<? extends Element>> matches = () -> document.live(WITH_ID_OR_NAME).withKey(name).stream()
                .filter(element -> element.id().equals(name) || NAMED.test().test(element))
                .toList();
        List<? extends Element> found = matches.get();
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(found.size() == 1 ? found.get(0) : new HtmlCollection(matches));
    }

    /** The first form, image or embedded object of that name, which is a property of the document too. */
    public static Optional<Element> byName(Document document, String name) {
        return document.live(NAMED).withKey(name).stream().findFirst();
    }
}
