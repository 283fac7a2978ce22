package dev.cutaway.internal.renderer.core.dom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** The live lists that have one node as their root. A change reaches them by climbing from where it happens. */
final class LiveLists {
    private final Map<String, LiveList<?>> shared = new HashMap<>();
    private final List<LiveList<?>> watching = new ArrayList<>();

    @SuppressWarnings("unchecked") // A query's name decides its type.
    <T extends Node> LiveList<T> shared(Node root, Query<T> query) {
        return (LiveList<T>) shared.computeIfAbsent(query.name(), unused -> new LiveList<>(root, query));
    }

    void watch(LiveList<?> list) {
        watching.add(list);
    }

    static void didInsert(Node node) {
        forEachAbove(node, (list, depth) -> list.addSubtree(node, depth));
    }

    static void willRemove(Node node) {
        forEachAbove(node, (list, depth) -> list.dropSubtree(node));
    }

    /** Makes an edit that changes one input of an element. */
    static void change(Element element, String input, Runnable edit) {
        List<LiveList<?>> affected = new ArrayList<>();
        forEachAbove(element, (list, depth) -> {
            if (list.dependsOn(input)) {
                list.dropIfListed(element);
                affected.add(list);
            }
        });
        edit.run();
        affected.forEach(list -> list.addIfAccepted(element));
    }

    private static void forEachAbove(Node node, ObjIntConsumer<LiveList<?>> action) {
        int depth = 1;
        for (Node root = node.parent; root != null; root = root.parent, depth++) {
            if (root.lists != null) {
                root.lists.watching.removeIf(LiveList::letsGo);
                for (LiveList<?> list : root.lists.watching) {
                    if (list.reaches(depth)) {
                        action.accept(list, depth);
                    }
                }
            }
        }
    }
}
