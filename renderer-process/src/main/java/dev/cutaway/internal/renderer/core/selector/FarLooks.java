package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Document;

/**
 * Counts the tests, such as {@code :has()}, whose answer a change anywhere in the document may turn. A match during which
 * the count has grown cannot be kept past the next change.
 */
public final class FarLooks {
    private long count;

    private FarLooks() {}

    public static FarLooks of(Document document) {
        return document.supplements().get(FarLooks.class, FarLooks::new);
    }

    public long count() {
        return count;
    }

    void note() {
        count++;
    }
}
