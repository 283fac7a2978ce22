package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.Value;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** <a href="https://drafts.csswg.org/css-grid-2/#layout-algorithm">Grid layout</a>: columns first, then rows, then each item in its area. */
final class GridLayout {
    private final Box box;
    private final double width;
    private final double height;
    private final double heightBasis;
    private final GridLines columnLines;
    private final GridLines rowLines;
    private final List<GridPlacement.Item> items;
    private final GridAxis columns;
    private GridAxis rows;
    /** Null unless each row can be laid out by itself. */
    private @Nullable GridAsks asks;

    private final StackMemo.Frame frame;
    /** Whether single rows have been laid out since, so that {@link #rows} is out of date. */
    private boolean wasResumed;
    /** For each row, how far below its top the baseline lies that its items share. */
    private final Map<Integer, Double> baselines = new HashMap<>();

    private final Map<Box, Double> ascents = new HashMap<>();

    /** The sizes are those of the content box, and NaN where they are not known. */
    private GridLayout(Box box, double width, double height, double heightBasis) {
        this.box = box;
        this.width = width;
        this.height = height;
        this.heightBasis = heightBasis;
        frame = StackMemo.Frame.of(box);
        columnLines = lines(Axis.HORIZONTAL, width, Double.NaN);
        rowLines = lines(Axis.VERTICAL, height, heightBasis);
        items = GridPlacement.run(box, box.children, columnLines, rowLines);
        columns = new GridAxis(box, Axis.HORIZONTAL, columnLines, items, width);
        rows = new GridAxis(box, Axis.VERTICAL, rowLines, items, height);
    }

    /** Some whole rows of a grid whose columns are sized, as if they were its first. */
    private GridLayout(GridLayout whole, List<Box> children) {
        box = whole.box;
        width = whole.width;
        height = Double.NaN;
        heightBasis = Double.NaN;
        frame = whole.frame;
        columnLines = whole.columnLines;
        rowLines = whole.rowLines;
        items = GridPlacement.run(box, children, columnLines, rowLines);
        columns = whole.columns;
        rows = new GridAxis(box, Axis.VERTICAL, rowLines, items, height);
    }

    static ContentWidths contentWidths(Box box) {
        GridAsks known = box.memo.gridAsks;
        if (known != null && known.holdsAfter(box, known.changed)) {
            known.changed.clear();
            return known.outcome;
        }
        double height = Sizing.size(box, Property.HEIGHT, Axis.VERTICAL, Double.NaN)
                - box.insets().vertical();
        GridLayout layout = new GridLayout(box, Double.NaN, height, Double.NaN);
        TrackSizing sizing =
                KeptEdges.around(box, () -> layout.columns.sizeForContent(item -> Layout.contribution(item.box())));
        double min = sizing.total();
        sizing.grow(Double.NaN);
        ContentWidths widths = new ContentWidths(min, sizing.total());
        box.memo.gridAsks = layout.asksIfWorthKeeping();
        if (box.memo.gridAsks != null) {
            box.memo.gridAsks.outcome = widths;
        }
        return widths;
    }

    /** Returns the content's height. */
    static double layOut(Box box, double innerHeight, double heightBasis) {
        double content = box.grid != null && Double.isNaN(innerHeight) ? box.grid.resume(heightBasis) : Double.NaN;
        if (Double.isNaN(content)) {
            box.grid = new GridLayout(box, box.contentWidth(), innerHeight, heightBasis);
            box.place.moved.addAll();
            content = box.grid.run();
        }
        return content;
    }

    /** Asking costs a measurement of each item, which columns of a fixed width do without. */
    private @Nullable GridAsks asksIfWorthKeeping() {
        return box.children.size() > 2 * columnLines.count ? GridAsks.of(box, columnLines.count) : null;
    }

    /** Lays out only the rows that have changed, and moves those below. Returns NaN if that is not enough. */
    private double resume(double newHeightBasis) {
        ChildRange changed = box.memo.changed;
        if (asks == null || !frame.equals(StackMemo.Frame.of(box)) || !asks.holdsAfter(box, changed)) {
            return Double.NaN;
        }
        List<Box> all = box.children;
        int perRow = asks.columns();
        int start = Math.min(changed.first, all.size() - 1) / perRow * perRow;
        int end = changed.last >= all.size()
                ? all.size()
                : Math.min(all.size(), (Math.max(start, changed.last) / perRow + 1) * perRow);
        end = changed.isEmpty() ? all.size() : end;
        double bottom = all.get(end - 1).cursorAfter();
        GridLayout part = new GridLayout(this, all.subList(start, end));
        part.sizeOwnRows();
        part.items.forEach(part::place);
        LayoutMemo.moveDown(
                all.subList(start, end), 0, start == 0 ? 0 : all.get(start - 1).cursorAfter());
        LayoutMemo.moveDown(all, end, all.get(end - 1).cursorAfter() - bottom);
        box.place.moved.add(start, end == all.size() ? ChildRange.END : end);
        wasResumed = true;
        box.firstBaseline = all.get(0).y + Sizing.or(all.get(0).firstBaseline, all.get(0).height);
        box.lastBaseline = box.firstBaseline;
        double content = all.get(all.size() - 1).cursorAfter() - Sizing.gap(box, Axis.VERTICAL, 0);
        return part.ascents.isEmpty() && usedHeight(content, newHeightBasis) == content ? content : Double.NaN;
    }

    private void sizeOwnRows() {
        shareBaselines();
        TrackSizing down = sizeRows(Double.NaN);
        rows.align(down, down.total());
    }

    private GridAxis currentRows() {
        if (wasResumed) {
            wasResumed = false;
            GridLayout all = new GridLayout(this, box.children);
            rows = KeptEdges.around(box, () -> {
                all.sizeOwnRows();
                return all.rows;
            });
        }
        return rows;
    }

    private double usedHeight(double content, double basis) {
        double insets = box.insets().vertical();
        return Math.max(0, Sizing.or(box.height, Sizing.clamp(box, Axis.VERTICAL, content + insets, basis)) - insets);
    }

    private void shareBaselines() {
        items.stream()
                .filter(item -> alignment(item.box(), Axis.VERTICAL).equals("baseline"))
                .forEach(this::shareBaseline);
    }

    private double run() {
        TrackSizing across = columns.sizeForContent(item -> Layout.contribution(item.box()));
        across.grow(width);
        columns.align(across, width);
        shareBaselines();

        TrackSizing down = sizeRows(height);
        double content = Double.isNaN(height) ? down.total() : heightOfContent();
        double used = usedHeight(content, heightBasis);
        boolean rowsStandAlone = Double.isNaN(height)
                && used == content
                && rowLines.isUniform()
                && !rows.dependsOnRoom()
                && ascents.isEmpty();
        asks = rowsStandAlone ? asksIfWorthKeeping() : null;
        if (Double.isNaN(height) && rows.dependsOnRoom()) {
            rows = new GridAxis(box, Axis.VERTICAL, rowLines, items, used);
            down = sizeRows(used);
        }
        rows.align(down, used);

        items.forEach(this::place);
        box.children.stream().filter(Box::isOutOfFlow).forEach(child -> placeStatically(child, used));
        items.stream()
                .min(Comparator.comparingInt(
                                (GridPlacement.Item item) -> item.rows().start())
                        .thenComparing(item -> !ascents.containsKey(item.box()))
                        .thenComparingInt(item -> item.columns().start()))
                .ifPresent(item ->
                        box.firstBaseline = item.box().y + Sizing.or(item.box().firstBaseline, item.box().height));
        box.lastBaseline = box.firstBaseline;
        return content;
    }

    Value usedTracks(Axis axis) {
        return axis.pick(columns, currentRows()).usedTracks();
    }

    /** The containing block of an absolute descendant, in page coordinates. */
    Rect areaOfAbsolute(Box child) {
        Rect content = box.contentBox();
        Rect padding = box.scrollport();
        if (GridAsks.isPlacedAutomatically(child)) {
            return padding;
        }
        GridAxis down = currentRows();
        return Rect.between(
                Sizing.or(content.x() + columns.edgeOfAbsolute(child, true), padding.x()),
                        Sizing.or(content.y() + down.edgeOfAbsolute(child, true), padding.y()),
                Sizing.or(content.x() + columns.edgeOfAbsolute(child, false), padding.right()),
                        Sizing.or(content.y() + down.edgeOfAbsolute(child, false), padding.bottom()));
    }

    private GridLines lines(Axis axis, double size, double basis) {
        double insets = axis.of(box.insets());
        return new GridLines(
                box,
                axis,
                Sizing.or(size, Sizing.size(box, axis.max, axis, basis) - insets),
                Sizing.min(box, axis, basis) - insets);
    }

    private TrackSizing sizeRows(double room) {
        TrackSizing sizing = rows.sizeForContent(this::heightAsked);
        sizing.grow(room);
        return sizing;
    }

    /** What the rows would take without the height that the grid was given. */
    private double heightOfContent() {
        TrackSizing sizing =
                new GridAxis(box, Axis.VERTICAL, rowLines, items, Double.NaN).sizeForContent(this::heightAsked);
        sizing.grow(Double.NaN);
        return sizing.total();
    }

    private ContentWidths heightAsked(GridPlacement.Item item) {
        Box child = item.box();
        double childWidth = resolveWidth(item);
        double own = Sizing.size(child, Property.HEIGHT, Axis.VERTICAL, Double.NaN);
        return ContentWidths.ZERO.plus(Sizing.clamp(
                        child, Axis.VERTICAL, Double.isNaN(own) ? Layout.measure(child, childWidth) : own, Double.NaN)
                + child.margin.vertical()
                + baselineShift(item));
    }

    private void shareBaseline(GridPlacement.Item item) {
        Box child = item.box();
        Layout.run(child, Space.of(resolveWidth(item), Double.NaN));
        double ascent = child.margin.top() + Sizing.or(child.firstBaseline, child.height);
        ascents.put(child, ascent);
        baselines.merge(item.rows().start(), ascent, Math::max);
    }

    private double baselineShift(GridPlacement.Item item) {
        Double ascent = ascents.get(item.box());
        return ascent == null ? 0 : baselines.getOrDefault(item.rows().start(), ascent) - ascent;
    }

    /** Also resolves the item's edges, whose percentages refer to its area. */
    private double resolveWidth(GridPlacement.Item item) {
        double area = columns.size(item);
        Sizing.resolveEdges(item.box(), area);
        return Layout.width(item.box(), area, area, stretches(item.box(), Axis.HORIZONTAL));
    }

    private void place(GridPlacement.Item item) {
        Box child = item.box();
        double childWidth = resolveWidth(item);
        double area = rows.size(item);
        Layout.run(
                child,
                stretches(child, Axis.VERTICAL) && child.style.is(Property.HEIGHT, "auto")
                        ? new Space(
                                childWidth,
                                Sizing.clamp(child, Axis.VERTICAL, area - child.margin.vertical(), area),
                                true,
                                area)
                        : Space.of(childWidth, area));
        for (Axis axis : Axis.values()) {
            GridAxis tracks = axis.pick(columns, rows);
            double room = tracks.size(item) - axis.size(child) - axis.of(child.margin);
            axis.fillAutoMargins(child, room);
            double offset = axis.autoMargins(child) > 0 ? 0 : Sizing.snap(room * share(child, axis));
            axis.moveTo(child, axis.start(box.insets()) + tracks.start(item) + offset + axis.start(child.margin));
        }
        child.y += baselineShift(item);
        child.setCursorAfter(rows.start(item) + area + Sizing.gap(box, Axis.VERTICAL, 0));
    }

    // https://drafts.csswg.org/css-grid-2/#static-position
    private void placeStatically(Box child, double usedHeight) {
        child.staticAnchor = new Point(share(child, Axis.HORIZONTAL), share(child, Axis.VERTICAL));
        child.x = box.insets().left() + Sizing.snap(width * child.staticAnchor.x());
        child.y = box.insets().top() + Sizing.snap(usedHeight * child.staticAnchor.y());
    }

    private double share(Box child, Axis axis) {
        return Spread.share(alignment(child, axis), false);
    }

    private boolean stretches(Box child, Axis axis) {
        String alignment = alignment(child, axis);
        return axis.autoMargins(child) == 0
                && (alignment.equals("stretch")
                        || (alignment.equals("normal")
                                && (child.kind != Box.Kind.REPLACED || child.replaced instanceof Replaced.Field)));
    }

    private String alignment(Box child, Axis axis) {
        String own = child.style.keyword(axis.pick(Property.JUSTIFY_SELF, Property.ALIGN_SELF));
        return own.equals("auto") ? box.style.keyword(axis.pick(Property.JUSTIFY_ITEMS, Property.ALIGN_ITEMS)) : own;
    }
}
