package dev.cutaway.internal.renderer.core.dom;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The result of a query, which is asked again only after its document has changed. */
public final class LiveList<T> implements Supplier<List<? extends T>> {
    private final Node root;
    private final Supplier<List<? extends T>> query;
    private List<? extends T> items = List.of();
    private @Nullable Document document;
    private long version;

    public LiveList(Node root, Supplier<List<? extends T>> query) {
        this.root = root;
        this.query = query;
    }

    @Override
    public List<? extends T> get() {
        if (document != root.document || version != root.document.version()) {
            items = query.get();
            document = root.document;
            version = document.version();
        }
        return items;
    }
}
