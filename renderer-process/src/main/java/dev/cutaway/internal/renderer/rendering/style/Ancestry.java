package dev.cutaway.internal.renderer.rendering.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@link Keys} of the elements above one, which rule out most descendant selectors without a walk up the tree. */
final class Ancestry {
    private final Map<String, Integer> counts = new HashMap<>();
    private final List<String> distinct = new ArrayList<>();

    void enter(List<String> keys) {
        for (String key : keys) {
            if (counts.merge(key, 1, Integer::sum) == 1) {
                distinct.add(key);
            }
        }
    }

    /** Takes back the latest {@link #enter}. */
    void leave(List<String> keys) {
        for (String key : keys) {
            if (counts.merge(key, -1, (count, less) -> count == 1 ? null : count + less) == null) {
                distinct.remove(distinct.size() - 1);
            }
        }
    }

    boolean has(String key) {
        return counts.containsKey(key);
    }

    List<String> keys() {
        return distinct;
    }
}
