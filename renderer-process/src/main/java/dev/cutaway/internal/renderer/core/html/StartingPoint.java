package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.dom.ChildrenChange;
import dev.cutaway.internal.renderer.core.dom.DocumentObserver;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.Siblings;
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
        for (Element last = Siblings.elementBackFrom(child); last != null; last = last.lastElementChild()) {
            found = last;
        }
        return found;
    }

    /** The first element in tree order from a child on, or after the parent's end if there is none. */
    private static @Nullable Element elementAfter(Node parent, @Nullable Node child) {
        Element next = Siblings.elementFrom(child);
        Node outer = parent.parentNode();
        return next != null || outer == null ? next : elementAfter(outer, parent.nextSibling());
    }
}
