package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a box is. All is kept relative to the nearest box above it that is not inline, so that a box can move without
 * anything in it being touched; page coordinates are worked out when somebody asks.
 */
final class Place {
    /** Counts the placements of one tree. Page coordinates hold only until the next. */
    static final class Epoch {
        long count;
    }

    /** What positioning adds to the offset that layout gave. */
    Point shift = Point.ZERO;
    /** All that it and its content cover, from its own corner; from its block's corner if it is inline. */
    Rect reach = Rect.EMPTY;
    /** The same for its content alone. */
    Rect overflow = Rect.EMPTY;

    /** The children that layout has moved or sized since they were placed. */
    final ChildRange moved = new ChildRange();

    @Nullable
    Extents extents;
    /** Whether it has absolute or fixed descendants whose containing block lies above it. */
    boolean leaksAbsolute;

    boolean leaksFixed;
    /** The first child that is out of flow or leaks, and so depends on more than its parent. */
    int firstLoose = ChildRange.END;

    private final Epoch epoch;
    private long settledIn = -1;
    private Rect onPage = Rect.EMPTY;
    private List<Box.Fragment> fragmentsOnPage = List.of();

    Place(Epoch epoch) {
        this.epoch = epoch;
    }

    Rect onPage(Box box) {
        settle(box);
        return onPage;
    }

    List<Box.Fragment> fragmentsOnPage(Box box) {
        settle(box);
        return fragmentsOnPage;
    }

    /** The corner on the page from which the box's overflow is measured. */
    static Point originOfContent(Box box) {
        Box block = box;
        while (block.isFragmented() && block.parent != null) {
            block = block.parent;
        }
        return block.borderBox().origin();
    }

    /** What an inline box's fragments cover, if they are moved by that much. */
    static Rect boundsOfFragments(Box box, Point by) {
        Rect bounds =
                box.fragments.isEmpty() ? Rect.EMPTY : box.fragments.get(0).rect();
        for (int i = 1; i < box.fragments.size(); i++) {
            bounds = bounds.union(box.fragments.get(i).rect());
        }
        return bounds.moved(by);
    }

    private void settle(Box box) {
        if (settledIn == epoch.count) {
            return;
        }
        settledIn = epoch.count;
        Point origin = box.parent == null ? shift : originOfContent(box.parent).plus(shift);
        if (box.isFragmented()) {
            onPage = boundsOfFragments(box, origin);
            fragmentsOnPage = new ArrayList<>(box.fragments);
            fragmentsOnPage.replaceAll(fragment -> fragment.moved(origin));
        } else {
            onPage = new Rect(box.x, box.y, box.width, box.height).moved(origin);
            fragmentsOnPage = List.of();
        }
    }
}
