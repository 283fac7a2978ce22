package dev.cutaway.internal.renderer.core.dom;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that a query finds below a root, in tree order. It is filled when it is first read, and then patched by
 * each change, so a loop that reads and writes in turns stays linear. Once the patches since the last read have cost
 * more than filling it did, it lets go until it is read again, so a forgotten list slows nothing.
 */
public final class LiveList<T extends Node> extends AbstractList<T> {
    /** So that a short list is not let go after every few changes. */
    private static final int LEAST_ALLOWANCE = 32;

    private final Node root;
    private final Query<T> query;
    private @Nullable OrderedNodes<T> nodes;
    private @Nullable Map<String, OrderedNodes<T>> byKey;
    private @Nullable HtmlCollection collection;
    private long allowance;
    private long spent;

    /** A list of the caller's own. {@link Node#live} shares one among all who ask. */
    public LiveList(Node root, Query<T> query) {
        this.root = root;
        this.query = query;
    }

    @Override
    public T get(int index) {
        return read().get(index);
    }

    @Override
    public int size() {
        return read().size();
    }

    @Override
    public int indexOf(@Nullable Object item) {
        return item instanceof Node node && root.contains(node) ? read().find(node) : -1;
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return indexOf(item) >= 0;
    }

    /** Those with that key, until the next change. */
    public List<T> withKey(String key) {
        return keyed(key);
    }

    /** Those with that key among the descendants of a node, which is the root or lies below it. */
    public Stream<T> withKeyBelow(Node top, String key) {
        return keyed(key).within(top).filter(node -> node != top);
    }

    private OrderedNodes<T> keyed(String key) {
        OrderedNodes<T> all = read();
        if (byKey == null) {
            byKey = new HashMap<>();
            all.forEach(this::addKeys);
        }
        return Objects.requireNonNullElseGet(byKey.get(key), OrderedNodes::new);
    }

    /** The one object through which scripts see this list. */
    HtmlCollection collection(Supplier<HtmlCollection> factory) {
        if (collection == null) {
            collection = factory.get();
        }
        return collection;
    }

    private OrderedNodes<T> read() {
        OrderedNodes<T> current = nodes;
        if (current == null) {
            current = new OrderedNodes<>();
            nodes = current;
            spent = 0;
            for (Node child = root.first; child != null; child = child.next) {
                addSubtree(child, 1);
            }
            allowance = LEAST_ALLOWANCE + spent;
            root.liveLists().watch(this);
        }
        spent = 0;
        return current;
    }

    /** Counts a change below the root, and returns whether the list has let go instead. */
    boolean letsGo() {
        if (++spent > allowance) {
            nodes = null;
            byKey = null;
        }
        return nodes == null;
    }

    boolean reaches(int depth) {
        return depth <= query.depth();
    }

    boolean dependsOn(String input) {
        return query.inputs().contains(input)
                || (byKey != null && query.keyAttributes().contains(input));
    }

    void addSubtree(Node top, int depth) {
        addIfAccepted(top);
        if (reaches(depth + 1)) {
            for (Node child = top.first; child != null; child = child.next) {
                addSubtree(child, depth + 1);
            }
        }
    }

    void addIfAccepted(Node node) {
        spent++;
        root.document.steps++;
        if (query.accepts(node)) {
            T accepted = query.type().cast(node);
            Objects.requireNonNull(nodes).insert(accepted);
            addKeys(accepted);
        }
    }

    private void addKeys(T node) {
        if (byKey != null) {
            for (String key : query.keys(node)) {
                byKey.computeIfAbsent(key, unused -> new OrderedNodes<>()).insert(node);
            }
        }
    }

    /** The subtree must still be in its place. */
    void dropSubtree(Node top) {
        Objects.requireNonNull(nodes).within(top).toList().forEach(this::drop);
    }

    void dropIfListed(Node node) {
        if (Objects.requireNonNull(nodes).find(node) >= 0) {
            drop(node);
        }
    }

    private void drop(Node node) {
        spent++;
        Objects.requireNonNull(nodes).delete(node);
        if (byKey != null) {
            for (String key : query.keys(node)) {
                OrderedNodes<T> others = Objects.requireNonNull(byKey.get(key));
                others.delete(node);
                if (others.isEmpty()) {
                    byKey.remove(key);
                }
            }
        }
    }
}
