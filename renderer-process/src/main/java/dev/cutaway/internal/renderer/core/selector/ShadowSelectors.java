package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.FlatTree;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.ShadowRoot;
import dev.cutaway.internal.renderer.core.dom.ShadowTrees;
import dev.cutaway.internal.renderer.core.dom.Slots;
import dev.cutaway.internal.web.text.Ascii;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/css-shadow-1/#selectors">selectors that cross a shadow boundary</a>. A rule's
 * scope is the root of the tree whose sheet holds it.
 */
final class ShadowSelectors {
    private ShadowSelectors() {}

    /** Seen from its own shadow tree, a host has no name, attribute or state. */
    static boolean isFeatureless(Element element, Node scope) {
        return element.shadow() != null && element.shadow() == scope.root();
    }

    /** The parent; from the top of the scope's shadow tree its host, and from there nothing. */
    static @Nullable Element above(Element element, Node scope) {
        if (isFeatureless(element, scope)) {
            return null;
        }
        return element.parentNode() instanceof ShadowRoot root && root == scope.root()
                ? root.host()
                : element.parentElement();
    }

    static Condition host() {
        return new Condition(Specificity.CLASS, ShadowSelectors::isFeatureless).reachingHost();
    }

    /** {@code :host()}, or {@code :host-context()}, which tries the host's ancestors too. */
    static Condition host(Selector compound, boolean inContext) {
        return new Condition(
                        Specificity.CLASS.plus(compound.specificity()),
                        (element, scope) -> isFeatureless(element, scope)
                                && FlatTree.lineage(element)
                                        .limit(inContext ? Long.MAX_VALUE : 1)
                                        .anyMatch(compound::matches))
                .reachingHost()
                .lookingFar();
    }

    /** The slot of the scope's tree in which the element ends up. */
    static @Nullable Element slotIn(Element element, Node scope) {
        if (element.is("slot") && element.root() instanceof ShadowRoot) {
            return null;
        }
        Element slot = Slots.of(element);
        while (slot != null && slot.root() != scope) {
            slot = Slots.of(slot);
        }
        return slot;
    }

    /** The host around the element that the scope's rules can name. */
    static @Nullable Element hostIn(Element element, Node scope) {
        for (ShadowRoot root = ShadowTrees.containing(element);
                root != null;
                root = ShadowTrees.containing(root.host())) {
            if (root == scope || root.host().root() == scope) {
                return root.host();
            }
        }
        return null;
    }

    static Condition part(List<String> names) {
        return new Condition(
                Specificity.TYPE, (element, scope) -> partNames(element, scope).containsAll(names));
    }

    private static List<String> partNames(Element element, Node scope) {
        List<String> names = Ascii.words(element.attribute("part").orElse(""));
        Element last = hostIn(element, scope);
        for (ShadowRoot root = ShadowTrees.containing(element);
                root != null && root.host() != last;
                root = ShadowTrees.containing(root.host())) {
            names = exported(names, root.host());
        }
        return names;
    }

    // https://drafts.csswg.org/css-shadow-1/#exportparts-attr
    private static List<String> exported(List<String> names, Element host) {
        return Stream.of(host.attribute("exportparts").orElse("").split(","))
                .map(mapping -> mapping.split(":", 2))
                .filter(mapping -> names.contains(mapping[0].strip()))
                .map(mapping -> mapping[mapping.length - 1].strip())
                .toList();
    }
}
