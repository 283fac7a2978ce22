package dev.cutaway.internal.renderer.rendering.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * Adds up the extents of many children, and keeps the sums from either end. A change then costs only as much as it is far
 * from the one before, even though it moves all later children.
 */
final class Extents {
    /** With fewer children, adding all up is cheaper than keeping sums. */
    static final int FEW = 4;

    /** The sum up to and with each child. */
    private final List<Extent> leading = new ArrayList<>();
    /** The sum from each child on, the last child's first, and measured from that child's top. */
    private final List<Extent> trailing = new ArrayList<>();

    static Extent ofFew(List<Box> children) {
        Extent sum = Extent.NONE;
        for (Box child : children) {
            sum = sum.and(Extent.of(child));
        }
        return sum;
    }

    /** Those from {@code start} up to {@code end} have changed. Any later ones are the same, and have moved together. */
    Extent after(List<Box> children, int start, int end) {
        int count = children.size();
        keep(leading, start);
        keep(trailing, count - end);
        while (leading.size() < end) {
            leading.add(last(leading).and(Extent.of(children.get(leading.size()))));
        }
        while (trailing.size() < count - end) {
            int index = count - 1 - trailing.size();
            trailing.add(from(children, index + 1)
                    .and(Extent.of(children.get(index)))
                    .movedDown(-children.get(index).y));
        }
        return last(leading).and(from(children, end));
    }

    /** How many of the first children are known to end above that height. */
    int countAbove(double y) {
        int low = 0;
        int high = leading.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Math.max(
                            leading.get(middle).bottom(),
                            leading.get(middle).covered().bottom())
                    < y) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Extent from(List<Box> children, int index) {
        return index == children.size() ? Extent.NONE : last(trailing).movedDown(children.get(index).y);
    }

    private static Extent last(List<Extent> sums) {
        return sums.isEmpty() ? Extent.NONE : sums.get(sums.size() - 1);
    }

    private static void keep(List<Extent> sums, int count) {
        sums.subList(Math.min(count, sums.size()), sums.size()).clear();
    }
}
