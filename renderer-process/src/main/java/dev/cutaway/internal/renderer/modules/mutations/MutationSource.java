package dev.cutaway.internal.renderer.modules.mutations;

import dev.cutaway.internal.renderer.core.dom.CharacterData;
import dev.cutaway.internal.renderer.core.dom.ChildrenChange;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DocumentObserver;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands one document's changes to the observers of its nodes. */
final class MutationSource implements DocumentObserver {
    private final Set<MutationObserver> observers = new LinkedHashSet<>();

    static MutationSource of(Document document) {
        return document.supplements().get(MutationSource.class, () -> {
            MutationSource source = new MutationSource();
            document.addObserver(source);
            return source;
        });
    }

    void add(MutationObserver observer) {
        observers.add(observer);
    }

    void remove(MutationObserver observer) {
        observers.remove(observer);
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
        observers.forEach(observer -> observer.offer(mutation));
    }
}
