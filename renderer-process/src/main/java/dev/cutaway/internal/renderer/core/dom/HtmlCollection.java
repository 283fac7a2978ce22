package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.NamedProperties;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A <a href="https://dom.spec.whatwg.org/#interface-htmlcollection">live list of elements</a>. */
@WebInterface("HTMLCollection")
public class HtmlCollection extends PlatformObject implements ItemList, NamedProperties {
    private final LiveList<Element> elements;

    public HtmlCollection(Node root, Supplier<List<? extends Element>> query) {
        elements = new LiveList<>(root, query);
    }

    /** The descendants that pass the test. */
    public static HtmlCollection of(Node root, Predicate<Element> test) {
        return new HtmlCollection(
                root, () -> root.descendants(Element.class).filter(test).toList());
    }

    @Override
    public List<? extends Element> items() {
        return elements.get();
    }

    @Override
    @Operation("namedItem")
    public Optional<?> namedProperty(String name) {
        return items().stream().filter(element -> hasName(element, name)).findFirst();
    }

    /** Whether that is the element's id or name. */
    public static boolean hasName(Element element, String name) {
        return !name.isEmpty()
                && (element.id().equals(name) || element.attribute("name").equals(Optional.of(name)));
    }
}
