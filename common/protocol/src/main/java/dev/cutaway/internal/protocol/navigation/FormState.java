package dev.cutaway.internal.protocol.navigation;

import java.util.List;
import java.util.Map;

/**
 * What a history entry <a href="https://html.spec.whatwg.org/multipage/browsing-the-web.html#persisted-user-state-restoration">remembers of a document's form controls</a>.
 *
 * @param controls the values of those that were changed, by a key that only a renderer can read
 */
public record FormState(Map<String, List<String>> controls) {
    public static final FormState NONE = new FormState(Map.of());
}
