package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The last pass of layout, from the root down to all that layout has moved. It shifts relative boxes, lays out absolute
 * and fixed ones now that their containing blocks are known, and gathers overflow on the way back up.
 */
final class Placement {
    /** The boxes that hold each kind of descendant, and how far the inline boxes in the nearest block are shifted. */
    private record Around(Box block, Point shift, Box absolute, Box fixed) {}

    private final List<Box> scrollers = new ArrayList<>();

    private Placement() {}

    /** Returns the scroll containers whose overflow may be another than before. */
    static List<Box> run(Box viewport, Place.Epoch epoch) {
        epoch.count++;
        Placement placement = new Placement();
        placement.placeChildren(viewport, new Around(viewport, Point.ZERO, viewport, viewport));
        return placement.scrollers;
    }

    private void placeChildren(Box box, Around around) {
        Place place = box.place;
        int count = box.children.size();
        int start = Math.min(count, Math.min(place.moved.first, place.firstLoose));
        // Positioned descendants add to it as they are placed, which they all are each time.
        place.overflow = Rect.EMPTY;
        // What is not loose stays as it is after the last child that has moved.
        int end = place.firstLoose == ChildRange.END && place.moved.last < count
                ? Math.max(start, place.moved.last + 1)
                : count;
        place.firstLoose = ChildRange.END;
        boolean absolute = false;
        boolean fixed = false;
        for (int i = start; i < end; i++) {
            Box child = box.children.get(i);
            boolean outOfFlow = child.isOutOfFlow();
            if ((i >= place.moved.first && i <= place.moved.last) || outOfFlow || leaks(child)) {
                place(child, box, around);
            }
            if (outOfFlow) {
                addOverflowOfPositioned(child);
            }
            absolute |= child.place.leaksAbsolute || (outOfFlow && !child.style.isFixed());
            fixed |= child.place.leaksFixed || (outOfFlow && child.style.isFixed());
            place.firstLoose = outOfFlow || leaks(child) ? Math.min(place.firstLoose, i) : place.firstLoose;
        }
        if (place.extents == null && count > Extents.FEW) {
            place.extents = new Extents();
        }
        Extent extent =
                place.extents == null ? Extents.ofFew(box.children) : place.extents.after(box.children, start, end);
        place.overflow = place.overflow.union(extent.overflowOf(box));
        place.leaksAbsolute = absolute && around.absolute != box;
        place.leaksFixed = fixed && around.fixed != box;
        place.moved.clear();
        if (box.isScrollContainer()) {
            scrollers.add(box);
        }
    }

    private static boolean leaks(Box box) {
        return box.place.leaksAbsolute || box.place.leaksFixed;
    }

    private void place(Box box, Box parent, Around around) {
        Place place = box.place;
        Box container = !box.isOutOfFlow() ? parent : box.style.isFixed() ? around.fixed : around.absolute;
        box.container = container;
        if (box.isOutOfFlow() && !box.isFragmented()) {
            place.shift = shiftOfPositioned(box, parent, container, around);
        } else {
            Point own = relativeShift(box, around.block);
            place.shift = own.isZero() ? around.shift : around.shift.plus(own);
        }
        if (box.kind == Box.Kind.TEXT) {
            place.reach = Place.boundsOfFragments(box, place.shift);
            return;
        }
        Box absolute = box.style.isPositioned() || box.isTransformed() ? box : around.absolute;
        if (box.isFragmented()) {
            place.moved.addAll();
            placeChildren(box, new Around(around.block, place.shift, absolute, around.fixed));
            place.reach = Place.boundsOfFragments(box, place.shift).union(place.overflow);
        } else if (!place.moved.isEmpty() || leaks(box)) {
            placeChildren(box, new Around(box, Point.ZERO, absolute, box.isTransformed() ? box : around.fixed));
            Rect own = new Rect(0, 0, box.width, box.height);
            Rect covered = box.clips() ? own : own.union(place.overflow);
            place.reach = box.isTransformed() ? box.transformAt(own).map(covered) : covered;
        }
    }

    private static Point shiftOfPositioned(Box box, Box parent, Box container, Around around) {
        Point inFlow = around.block.borderBox().origin().plus(new Point(box.x, box.y));
        Rect area = container.grid == null ? container.scrollport() : container.grid.areaOfAbsolute(box);
        // A grid that holds its own child aligns it in its area.
        Point home = container.grid != null && container == parent
                ? area.origin()
                        .plus(new Point(area.width() * box.staticAnchor.x(), area.height() * box.staticAnchor.y()))
                : inFlow.plus(around.shift);
        return AbsoluteLayout.run(box, area, home).origin().minus(inFlow);
    }

    // https://drafts.csswg.org/css-position-3/#relpos-insets
    private static Point relativeShift(Box box, Box block) {
        if (!box.style.is(Property.POSITION, "relative")) {
            return Point.ZERO;
        }
        double width = block.contentWidth();
        double height = block.hasDefiniteHeight
                ? Math.max(0, block.height - block.insets().vertical())
                : Double.NaN;
        return new Point(
                Sizing.or(
                        Sizing.resolve(box, Property.LEFT, width),
                        -Sizing.or(Sizing.resolve(box, Property.RIGHT, width), 0)),
                Sizing.or(
                        Sizing.resolve(box, Property.TOP, height),
                        -Sizing.or(Sizing.resolve(box, Property.BOTTOM, height), 0)));
    }

    private static void addOverflowOfPositioned(Box box) {
        Box container = Objects.requireNonNull(box.container);
        if (!(box.style.isFixed() && container.isViewport())) {
            Point corner = Place.originOfContent(box).minus(Place.originOfContent(container));
            container.place.overflow = container.place.overflow.union(box.place.reach.moved(corner));
        }
    }
}
