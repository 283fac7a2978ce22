package dev.cutaway.internal.renderer.modules.mutations;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.NodeList;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@link Mutation} as one observer sees it. */
@WebInterface("MutationRecord")
final class MutationRecord extends PlatformObject {
    private final Mutation mutation;
    private final boolean showsOldValue;

    MutationRecord(Mutation mutation, boolean showsOldValue) {
        this.mutation = mutation;
        this.showsOldValue = showsOldValue;
    }

    @Getter
    String type() {
        return mutation.type();
    }

    @Getter
    Node target() {
        return mutation.target();
    }

    @Getter
    NodeList addedNodes() {
        return NodeList.of(mutation.children().added());
    }

    @Getter
    NodeList removedNodes() {
        return NodeList.of(mutation.children().removed());
    }

    @Getter
    @Nullable
    Node previousSibling() {
        return mutation.children().previous();
    }

    @Getter
    @Nullable
    Node nextSibling() {
        return mutation.children().next();
    }

    @Getter
    Optional<String> attributeName() {
        return mutation.attribute().map(QualifiedName::localName);
    }

    @Getter
    Optional<String> attributeNamespace() {
        return mutation.attribute().map(QualifiedName::namespace).filter(namespace -> !namespace.isEmpty());
    }

    @Getter
    @Nullable
    String oldValue() {
        return showsOldValue ? mutation.oldValue() : null;
    }
}
