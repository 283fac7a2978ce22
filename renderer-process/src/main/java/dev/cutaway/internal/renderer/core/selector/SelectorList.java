package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Selectors separated by commas. One with a pseudo-element matches nothing.
 *
 * @param notSimulated the standard pseudo-classes in it that Cutaway never matches
 */
public record SelectorList(List<Selector> selectors, List<String> notSimulated) {
    /** Empty if the text is no valid selector list. */
    public static Optional<SelectorList> parse(String text) {
        return SelectorParser.parse(text);
    }

    public boolean matches(Element element) {
        return matches(element, element.document());
    }

    boolean matches(Element element, Node scope) {
        for (Selector selector : selectors) {
            if (selector.matches(element, scope)) {
                return true;
            }
        }
        return false;
    }

    /** The matching descendants, in tree order. */
    public Stream<Element> select(Node root) {
        return (selectors.size() == 1 ? selectors.get(0).candidates(root) : root.descendants(Element.class))
                .filter(element -> matches(element, root));
    }

    /** The first match in the root's tree, or else in the open shadow trees below it, each of which is searched by itself. */
    public Optional<Element> findThroughOpenRoots(Node root) {
        return select(root)
                .findFirst()
                .or(() -> root.descendants(Element.class)
                        .map(Element::shadow)
                        .filter(shadow -> shadow != null && shadow.init().open())
                        .flatMap(shadow -> findThroughOpenRoots(shadow).stream())
                        .findFirst());
    }

    boolean looksBack() {
        return selectors.stream().anyMatch(Selector::looksBack);
    }

    Specificity highestSpecificity() {
        return selectors.stream()
                .map(Selector::specificity)
                .max(Comparator.naturalOrder())
                .orElse(Specificity.ZERO);
    }
}
