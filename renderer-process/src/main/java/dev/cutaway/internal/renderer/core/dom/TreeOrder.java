package dev.cutaway.internal.renderer.core.dom;

import java.util.Objects;

/**
 * Compares nodes in <a href="https://dom.spec.whatwg.org/#concept-tree-order">tree order</a> without walking along
 * siblings: each child has a rank, and ranks grow from the first child to the last.
 */
public final class TreeOrder {
    private static final long GAP = 1 << 24;

    private TreeOrder() {}

    /** Negative if the first comes before the second. They must be in one tree. */
    public static int compare(Node first, Node second) {
        first.document.steps++;
        int deeper = first.parent == second.parent ? 0 : first.depth() - second.depth();
        Node left = ancestor(first, deeper);
        Node right = ancestor(second, -deeper);
        if (left == right) {
            return deeper;
        }
        while (left.parent != right.parent) {
            left = ancestor(left, 1);
            right = ancestor(right, 1);
        }
        return Long.compare(left.rank, right.rank);
    }

    private static Node ancestor(Node node, int levels) {
        Node ancestor = node;
        for (int level = 0; level < levels; level++) {
            ancestor = Objects.requireNonNull(ancestor.parent);
        }
        return ancestor;
    }

    /** Ranks a node that has just been linked. */
    static void rank(Node node) {
        if (node.previous == null) {
            node.rank = node.next == null ? 0 : node.next.rank - GAP;
            return;
        }
        // Dietz and Sleator's order maintenance: spread the shortest run of siblings that has room to spare.
        long start = node.previous.rank;
        long count = 1;
        Node end = node.next;
        for (; end != null && end.rank - start <= count * count; end = end.next) {
            count++;
        }
        long spacing = end == null ? GAP : (end.rank - start) / (count + 1);
        for (Node each = node; each != null && each != end; each = each.next) {
            start += spacing;
            each.rank = start;
        }
        node.document.steps += count;
    }
}
