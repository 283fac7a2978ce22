package dev.cutaway.internal.renderer.modules.mutations;

import dev.cutaway.internal.renderer.core.dom.CharacterData;
import dev.cutaway.internal.renderer.core.dom.ChildrenChange;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DocumentObserver;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands one document's changes to the observers of its nodes. */
final class MutationSource implements DocumentObserver {
    private final Map<Node, Set<MutationObserver>> byTarget = new HashMap<>();

    static MutationSource of(Document document) {
        return document.supplements().get(MutationSource.class, () -> {
            MutationSource source = new MutationSource();
            document.addObserver(source);
            return source;
        });
    }

    void add(Node target, MutationObserver observer) {
        byTarget.computeIfAbsent(target, unused -> new LinkedHashSet<>()).add(observer);
    }

    void remove(Node target, MutationObserver observer) {
        byTarget.computeIfPresent(
                target, (unused, observers) -> observers.remove(observer) && observers.isEmpty() ? null : observers);
    }

    @Override
    public void childrenChanged(ChildrenChange change) {
        offer(new Mutation(Mutation.CHILD_LIST, change, Optional.empty(), null));
    }

    @Override
    public void attributeChanged(Element element, QualifiedName name, @Nullable String oldValue) {
        offer(new Mutation(Mutation.ATTRIBUTES, element, Optional.of(name), oldValue));
    }

    @Override
    public void textChanged(CharacterData node, String oldText) {
        offer(new Mutation(Mutation.CHARACTER_DATA, node, Optional.empty(), oldText));
    }

    private void offer(Mutation mutation) {
        Set<MutationObserver> observers = new LinkedHashSet<>();
        for (Node node = mutation.target(); node != null; node = node.parentNode()) {
            observers.addAll(byTarget.getOrDefault(node, Set.of()));
        }
        observers.forEach(observer -> observer.offer(mutation));
    }
}
