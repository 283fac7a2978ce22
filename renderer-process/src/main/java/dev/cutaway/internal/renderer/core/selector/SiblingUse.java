package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import java.util.EnumSet;
import java.util.Set;

/**
 * Which of their siblings a parent's children have looked at when selectors were matched. A change among the children
 * need not restyle any others than those. It only ever grows.
 */
public final class SiblingUse {
    public enum Look {
        PREVIOUS,
        ALL_BEFORE,
        /** Only at how many come before, and of which types. */
        COUNT_BEFORE,
        NEXT,
        /** Only as far as the next one of the same type. */
        NEXT_OF_TYPE,
        ALL_AFTER
    }

    private final Set<Look> looks = EnumSet.noneOf(Look.class);

    private SiblingUse() {}

    public static SiblingUse among(Node parent) {
        return parent.supplements().get(SiblingUse.class, SiblingUse::new);
    }

    static void note(Element child, Look look) {
        Node parent = child.parentNode();
        if (parent != null) {
            among(parent).looks.add(look);
        }
    }

    public boolean has(Look look) {
        return looks.contains(look);
    }
}
