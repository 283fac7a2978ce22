package dev.cutaway.internal.renderer.core.dom;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A document's connected elements by id. */
final class IdIndex {
    private final Map<String, Set<Element>> elements = new HashMap<>();

    void update(Element element, boolean present) {
        String id = element.id();
        if (id.isEmpty()) {
            return;
        }
        if (present) {
            elements.computeIfAbsent(id, unused -> new LinkedHashSet<>()).add(element);
        } else {
            elements.computeIfPresent(id, (unused, set) -> set.remove(element) && set.isEmpty() ? null : set);
        }
    }

    Optional<Element> first(Document document, String id) {
        Set<Element> candidates = elements.getOrDefault(id, Set.of());
        return (candidates.size() <= 1
                        ? candidates.stream()
                        : document.descendants(Element.class).filter(candidates::contains))
                .findFirst();
    }
}
