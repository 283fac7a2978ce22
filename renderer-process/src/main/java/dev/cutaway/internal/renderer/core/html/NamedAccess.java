package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.HtmlCollection;
import dev.cutaway.internal.renderer.core.dom.Query;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The elements that are <a href="https://html.spec.whatwg.org/#named-access-on-the-window-object">properties of their window</a>. */
public final class NamedAccess {
    private static final Set<String> NAMED = Set.of("form", "img", "embed", "object");

    private static final Query<Element> OF_DOCUMENT = Query.descendants("document access", Element.class)
            .where(element -> goesByName(element) || element.is("iframe"));

    private static final Query<Element> WITH_ID_OR_NAME = Query.descendants("window access", Element.class)
            .where(element -> element.has("id") || element.has("name"), "id", "name");

    private NamedAccess() {}

    /** The elements with that id, and the forms, images and embedded objects of that name: one, or a collection. */
    public static Optional<PlatformObject> elements(Document document, String name) {
        Supplier<List<? extends Element>> matches = () -> document.live(WITH_ID_OR_NAME).withKey(name).stream()
                .filter(element -> element.id().equals(name) || goesByName(element))
                .toList();
        List<? extends Element> found = matches.get();
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(found.size() == 1 ? found.get(0) : new HtmlCollection(matches));
    }

    private static boolean goesByName(Element element) {
        return element.isHtml() && NAMED.contains(element.localName());
    }

    /** A <a href="https://html.spec.whatwg.org/#dom-document-nameditem">property of the document</a>: an element, an iframe's window, or a collection. */
    public static Optional<?> ofDocument(Document document, String name) {
        // Every read of one of the document's members asks this first.
        if (document.live(OF_DOCUMENT).withKey(name).isEmpty()) {
            return Optional.empty();
        }
        Supplier<List<? extends Element>> matches = () -> document.live(OF_DOCUMENT).withKey(name).stream()
                .filter(element -> namesInDocument(element).anyMatch(name::equals))
                .toList();
        List<? extends Element> found = matches.get();
        if (found.size() != 1) {
            return found.isEmpty() ? Optional.empty() : Optional.of(new HtmlCollection(matches));
        }
        Optional<?> window = found.get(0) instanceof HtmlIframeElement iframe ? iframe.shownWindow() : Optional.empty();
        return window.isPresent() ? window : Optional.of(found.get(0));
    }

    public static List<String> namesOfDocument(Document document) {
        return document.live(OF_DOCUMENT).stream()
                .flatMap(NamedAccess::namesInDocument)
                .distinct()
                .toList();
    }

    private static Stream<String> namesInDocument(Element element) {
        String name = element.attribute("name").orElse("");
        boolean byId = element.is("object") || (element.is("img") && !name.isEmpty());
        return Stream.of(byId ? element.id() : "", name).filter(each -> !each.isEmpty());
    }
}
