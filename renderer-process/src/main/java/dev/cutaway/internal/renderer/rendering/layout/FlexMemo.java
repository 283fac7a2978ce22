package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.ArrayList;
import java.util.List;

/**
 * What a flexbox keeps if it is a column, or wraps into rows, and has no free room to share out. Its items or lines then
 * lie one below the other like blocks, and only those that have changed need a new layout.
 */
final class FlexMemo {
    private final Box box;
    private final StackMemo.Frame frame;
    private final double innerHeight;

    private boolean usesInnerHeight;
    private boolean anyGrows;
    private boolean anyShrinks;

    private FlexMemo(Box box, double innerHeight) {
        this.box = box;
        this.frame = StackMemo.Frame.of(box);
        this.innerHeight = innerHeight;
        this.usesInnerHeight = Layout.hasPercent(box, Property.ROW_GAP);
    }

    /** Returns the content's height. {@code innerHeight} is NaN unless percentages may use it. */
    static double layOut(Box box, double innerHeight, double heightBasis) {
        FlexMemo memo = box.memo.flex;
        double height = memo != null && memo.fits(innerHeight) ? memo.resume(innerHeight, heightBasis) : Double.NaN;
        if (!Double.isNaN(height)) {
            return height;
        }
        List<Box> children = new ArrayList<>(box.children);
        children.removeIf(Box::isOutOfFlow);
        FlexLayout layout = new FlexLayout(box, heightBasis, children);
        List<FlexItem> items = layout.items(innerHeight);
        height = layout.run(items, innerHeight);
        box.place.moved.addAll();
        box.memo.flex = null;
        if (layout.isPlainStack() && children.size() == box.children.size()) {
            box.memo.flex = new FlexMemo(box, innerHeight);
            box.memo.flex.note(layout.isColumn() ? items : List.of(), children);
        }
        return height;
    }

    private boolean fits(double newInnerHeight) {
        return !box.memo.changed.isAll()
                && !box.children.isEmpty()
                && frame.equals(StackMemo.Frame.of(box))
                && (!usesInnerHeight || Double.compare(innerHeight, newInnerHeight) == 0);
    }

    private void note(List<FlexItem> itemsOfColumn, List<Box> children) {
        for (FlexItem item : itemsOfColumn) {
            anyGrows |= item.yieldsTo(1);
            anyShrinks |= item.yieldsTo(-1);
            usesInnerHeight |= Layout.hasPercent(item.box, Property.FLEX_BASIS)
                    || item.box.style.is(Property.FLEX_BASIS, "0%")
                    || readsOwnHeight(item.box);
        }
        for (Box child : children) {
            usesInnerHeight |= Layout.placeUsesHeightBasis(child);
        }
    }

    /** Whether it matters to what is in the box that its height is definite. */
    private static boolean readsOwnHeight(Box box) {
        if (box.kind == Box.Kind.GRID
                || (box.kind == Box.Kind.FLEX && !box.style.is(Property.FLEX_DIRECTION, "row"))
                || Layout.hasPercent(box, Property.ROW_GAP)) {
            return true;
        }
        for (Box child : box.children) {
            boolean looksThrough = child.isAnonymous() || child.isFragmented();
            if ((!child.isAnonymous() && Layout.placeUsesHeightBasis(child))
                    || (looksThrough && readsOwnHeight(child))) {
                return true;
            }
        }
        return false;
    }

    /** Returns NaN if there turns out to be room to share, or a child that is out of flow. */
    private double resume(double newInnerHeight, double heightBasis) {
        List<Box> all = box.children;
        boolean column = box.style.keyword(Property.FLEX_DIRECTION).startsWith("column");
        int first = Math.min(box.memo.changed.first, all.size());
        // A changed item may now fit on the line before its own, and all later ones may break otherwise.
        int start = column || first == 0 ? first : all.get(first - 1).memo.lineStart;
        int end =
                column && box.memo.changed.last < all.size() ? Math.max(start, box.memo.changed.last + 1) : all.size();
        List<Box> children = all.subList(start, end);
        if (children.stream().anyMatch(Box::isOutOfFlow)) {
            return Double.NaN;
        }
        FlexLayout layout = new FlexLayout(box, heightBasis, children);
        List<FlexItem> items = layout.items(newInnerHeight);
        note(column ? items : List.of(), children);
        if (!fits(newInnerHeight)) {
            return Double.NaN;
        }
        double top = start == 0 ? 0 : all.get(start - 1).cursorAfter();
        double height = column
                ? stackItems(layout, items, top, end, newInnerHeight)
                : stackLines(layout, items, top, newInnerHeight);
        box.place.moved.add(start, end == all.size() ? ChildRange.END : end);
        Box leading = all.get(0);
        if (box.style.is(Property.FLEX_DIRECTION, "row-reverse")) {
            for (int i = 1; i < all.size() && all.get(i).memo.lineStart == 0; i++) {
                leading = all.get(i);
            }
        }
        box.firstBaseline = leading.y + FlexLayout.baseline(leading);
        box.lastBaseline = box.firstBaseline;
        return height;
    }

    private double stackItems(FlexLayout layout, List<FlexItem> items, double top, int end, double newInnerHeight) {
        List<Box> all = box.children;
        double gap = Sizing.gap(box, Axis.VERTICAL, newInnerHeight);
        double bottom = top;
        for (FlexItem item : items) {
            bottom += layout.outer(item) + gap;
        }
        boolean atEnd = end == all.size();
        double distance =
                atEnd || items.isEmpty() ? 0 : bottom - all.get(end - 1).cursorAfter();
        double height = (atEnd ? bottom : all.get(all.size() - 1).cursorAfter() + distance) - gap;
        double room = layout.usedHeight(height) - height;
        if (height < 0 || (room > 0 && anyGrows) || (room < 0 && anyShrinks)) {
            return Double.NaN;
        }
        List<Box> placed = layout.placeLine(items, new Size(bottom - top - gap, box.contentWidth()), 0, newInnerHeight);
        LayoutMemo.moveDown(placed, 0, top);
        LayoutMemo.moveDown(all, end, distance);
        return height;
    }

    private double stackLines(FlexLayout layout, List<FlexItem> items, double top, double newInnerHeight) {
        double width = box.contentWidth();
        double between = Sizing.gap(box, Axis.HORIZONTAL, width);
        double gap = Sizing.gap(box, Axis.VERTICAL, newInnerHeight);
        double cursor = top;
        for (List<FlexItem> line : layout.lines(items, width, between)) {
            FlexItem.flex(line, width - between * (line.size() - 1));
            double thickness = layout.tallest(line, newInnerHeight);
            layout.placeLine(line, new Size(width, thickness), cursor, newInnerHeight);
            cursor += thickness + gap;
        }
        double height = cursor - gap;
        return layout.movesLines(layout.usedHeight(height) - height) ? Double.NaN : height;
    }
}
