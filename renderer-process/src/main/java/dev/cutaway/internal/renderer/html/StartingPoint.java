package dev.cutaway.internal.renderer.html;

import dev.cutaway.internal.renderer.dom.ChildrenChange;
import dev.cutaway.internal.renderer.dom.DocumentObserver;
import dev.cutaway.internal.renderer.dom.Element;
import dev.cutaway.internal.renderer.dom.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where Tab <a href="https://html.spec.whatwg.org/#sequential-focus-navigation-starting-point">goes on from</a>: an
 * element, or once that is removed, the gap between its neighbours.
 */
final class StartingPoint implements DocumentObserver {
    private @Nullable Element before;
    private @Nullable Element after;

    void set(@Nullable Element element) {
        before = element;
        after = element;
    }

    Optional<Element> element(boolean backwards) {
        return Optional.ofNullable(backwards ? after : before);
    }

    @Override
    public void childrenChanged(ChildrenChange change) {
        if (removes(change, before)) {
            before = elementBefore(change.parent(), change.previous());
        }
        if (removes(change, after)) {
            after = elementAfter(change.parent(), change.next());
        }
    }

    private static boolean removes(ChildrenChange change, @Nullable Element element) {
        return element != null && change.removed().stream().anyMatch(node -> node.contains(element));
    }

    /** The last element in tree order up to the end of a child, or up to the parent's start if there is none. */
    private static @Nullable Element elementBefore(Node parent, @Nullable Node child) {
        Element found = parent instanceof Element element ? element : null;
        Node node = child;
        while (node != null) {
            if (node instanceof Element element) {
                found = element;
                node = element.lastChild();
            } else {
                node = node.previousSibling();
            }
        }
        return found;
    }

    /** The first element in tree order from a child on, or after the parent's end if there is none. */
    private static @Nullable Element elementAfter(Node parent, @Nullable Node child) {
        for (Node node = child; node != null; node = node.nextSibling()) {
            if (node instanceof Element element) {
                return element;
            }
        }
        Node outer = parent.parentNode();
        return outer == null ? null : elementAfter(outer, parent.nextSibling());
    }
}
