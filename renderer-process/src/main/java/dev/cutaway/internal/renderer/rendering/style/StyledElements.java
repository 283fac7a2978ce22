package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.FlatTree;
import dev.cutaway.internal.renderer.core.dom.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The styles of the elements that are rendered, and of those with {@code display: none} directly below them. */
final class StyledElements {
    /** One element's styles. */
    static final class Entry {
        /** Without animations. */
        ComputedStyle base;

        ComputedStyle shown;
        Map<String, ComputedStyle> pseudos = Map.of();
        /** What it gives to the {@link Ancestry} of its descendants. */
        List<String> keys = List.of();

        boolean blockified;
        /** Whether it may no longer be rendered. A pass that reaches it clears the doubt. */
        boolean doubted;

        Entry(ComputedStyle style) {
            base = style;
            shown = style;
        }
    }

    /** Those whose selectors any change may turn. */
    final Set<Element> farLookers = new HashSet<>();

    private final Map<Element, Entry> entries = new HashMap<>();
    private List<Element> doubted = new ArrayList<>();

    @Nullable
    Entry get(Element element) {
        return entries.get(element);
    }

    Entry add(Element element, ComputedStyle style) {
        Entry entry = new Entry(style);
        entries.put(element, entry);
        return entry;
    }

    int size() {
        return entries.size();
    }

    /** The node and all below it lose their styles, unless the next pass finds them again. */
    void doubt(Node top) {
        for (Node node = top; node != null; node = node.following(top)) {
            if (node instanceof Element element) {
                Entry entry = entries.get(element);
                if (entry != null && !entry.doubted) {
                    entry.doubted = true;
                    doubted.add(element);
                }
                if (element.shadow() != null) {
                    doubt(element.shadow());
                }
            }
        }
    }

    /** The same for what is rendered below the node, which for a slot is not what is below it in its tree. */
    void doubtRendered(Node top) {
        Entry entry = top instanceof Element element ? entries.get(element) : null;
        if (entry != null) {
            entry.doubted = true;
            doubted.add((Element) top);
            FlatTree.children(top).forEach(this::doubtRendered);
        }
    }

    void dropDoubted() {
        for (Element element : doubted) {
            Entry entry = entries.get(element);
            if (entry != null && entry.doubted) {
                entries.remove(element);
                farLookers.remove(element);
            }
        }
        doubted = new ArrayList<>();
    }
}
