package dev.cutaway.internal.renderer.modules.mutations;

import dev.cutaway.internal.renderer.core.dom.ChildrenChange;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One change. Its type is "childList", "attributes" or "characterData". */
record Mutation(
        String type,
        ChildrenChange children,
        Optional<QualifiedName> attribute,
        @Nullable String oldValue) {
    static final String CHILD_LIST = "childList";
    static final String ATTRIBUTES = "attributes";
    static final String CHARACTER_DATA = "characterData";

    Mutation(String type, Node target, Optional<QualifiedName> attribute, @Nullable String oldValue) {
        this(type, new ChildrenChange(target, List.of(), List.of(), null, null), attribute, oldValue);
    }

    Node target() {
        return children.parent();
    }
}
