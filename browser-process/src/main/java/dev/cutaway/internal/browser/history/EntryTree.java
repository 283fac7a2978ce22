package dev.cutaway.internal.browser.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A frame's entry with those of its children, by the name that each child has in history. Immutable, so
 * the entries of a tab share what did not change.
 */
public record EntryTree(FrameEntry entry, Map<String, EntryTree> children) {
    public static EntryTree leaf(FrameEntry entry) {
        return new EntryTree(entry, Map.of());
    }

    /** The subtree at the end of a path of history names. */
    public Optional<EntryTree> at(List<String> path) {
        EntryTree tree = this;
        for (String name : path) {
            tree = tree.children.get(name);
            if (tree == null) {
                return Optional.empty();
            }
        }
        return Optional.of(tree);
    }

    EntryTree without(List<String> path) {
        List<String> parentPath = path.subList(0, path.size() - 1);
        return at(parentPath)
                .map(parent -> {
                    Map<String, EntryTree> others = new LinkedHashMap<>(parent.children);
                    others.remove(path.get(path.size() - 1));
                    return with(parentPath, new EntryTree(parent.entry, others));
                })
                .orElse(this);
    }

    /** A copy with that subtree put in. Unchanged if this tree does not know the frame's parent. */
    EntryTree with(List<String> path, EntryTree subtree) {
        if (path.isEmpty()) {
            return subtree;
        }
        EntryTree child = children.get(path.get(0));
        if (child == null && path.size() > 1) {
            return this;
        }
        Map<String, EntryTree> changed = new LinkedHashMap<>(children);
        changed.put(path.get(0), child == null ? subtree : child.with(path.subList(1, path.size()), subtree));
        return new EntryTree(entry, changed);
    }
}
