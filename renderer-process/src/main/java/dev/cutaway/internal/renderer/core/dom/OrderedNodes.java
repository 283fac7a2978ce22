package dev.cutaway.internal.renderer.core.dom;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.list.TreeList;

/** Some nodes of one tree, in tree order. Each operation takes logarithmic time. */
final class OrderedNodes<T extends Node> extends AbstractList<T> {
    private final List<T> nodes = new TreeList<>();

    @Override
    public T get(int index) {
        return nodes.get(index);
    }

    @Override
    public int size() {
        return nodes.size();
    }

    void insert(T node) {
        nodes.add(countBefore(node), node);
    }

    void delete(Node node) {
        nodes.remove(countBefore(node));
    }

    /** The place of a node of the same tree, or -1. */
    int find(Node node) {
        int index = countBefore(node);
        return index < size() && get(index) == node ? index : -1;
    }

    /** Those that are the top or lie below it. */
    Stream<T> within(Node top) {
        return IntStream.range(countBefore(top), size()).mapToObj(this::get).takeWhile(top::contains);
    }

    private int countBefore(Node node) {
        if (isEmpty() || TreeOrder.compare(get(size() - 1), node) < 0) {
            return size();
        }
        int low = 0;
        for (int high = size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (TreeOrder.compare(get(middle), node) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
