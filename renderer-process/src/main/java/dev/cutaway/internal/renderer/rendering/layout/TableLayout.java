package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.ArrayList;
import java.util.List;

/**
 * The <a href="https://drafts.csswg.org/css2/#auto-table-layout">automatic table layout</a>, with separate borders and
 * without spans.
 */
final class TableLayout {
    private static final double SPACING = 2;

    private final Box table;
    private final TableColumns columns;
    private final List<Box> captions;
    private double[] widths = {};

    TableLayout(Box table) {
        this.table = table;
        this.columns = new TableColumns(rows(table, new ArrayList<>()));
        this.captions = table.children.stream().filter(TableLayout::isCaption).toList();
    }

    /** What the table asks of its parent. As in Chromium, percentages do not widen a cell or a flex item around it. */
    ContentWidths contentWidths() {
        ContentWidths plain = widths(0);
        ContentWidths grown = ownWidths();
        for (Box above = table.parent; above != null && !grown.equals(plain); above = above.parent) {
            if (above.kind == Box.Kind.FLEX || above.kind == Box.Kind.TABLE) {
                return plain;
            }
        }
        return grown;
    }

    /** What the table takes of the room that it is given. */
    ContentWidths ownWidths() {
        return widths(columns.widthForPercentages());
    }

    /** Returns the content's height. */
    double run() {
        double width = table.contentWidth();
        widths = columns.distribute(width - spacing());
        table.aboveBorder = placeCaptions();
        double height = stack(
                table,
                new Point(
                        table.insets().left() + SPACING,
                        table.aboveBorder + table.insets().top() + SPACING),
                Math.max(0, width - 2 * SPACING));
        return table.aboveBorder + (table.children.size() == captions.size() ? 0 : height + 2 * SPACING);
    }

    private ContentWidths widths(double wanted) {
        ContentWidths all =
                columns.contentWidths().above(new ContentWidths(0, wanted)).plus(spacing());
        for (Box caption : captions) {
            all = all.above(ContentWidths.ZERO.plus(
                    Layout.contribution(caption).min() - table.insets().horizontal()));
        }
        return all;
    }

    private double spacing() {
        return columns.count() == 0 ? 0 : SPACING * (columns.count() + 1);
    }

    /** Captions are in the table's box, but above its border. Returns their height. */
    private double placeCaptions() {
        double cursor = 0;
        for (Box caption : captions) {
            Sizing.resolveEdges(caption, table.width);
            Layout.run(caption, Space.of(Layout.width(caption, table.width, table.width, true), Double.NaN));
            caption.x = caption.margin.left();
            caption.y = cursor + caption.margin.top();
            cursor += caption.height + caption.margin.vertical();
        }
        return cursor;
    }

    private static List<List<Box>> rows(Box parent, List<List<Box>> found) {
        for (Box child : parent.children) {
            if (isGroup(child)) {
                rows(child, found);
            }
            found.add(cells(child));
        }
        return found;
    }

    /** Puts rows and groups of rows below each other. */
    private double stack(Box parent, Point origin, double width) {
        double cursor = 0;
        for (Box child : parent.children) {
            if (parent == table && isCaption(child)) {
                continue;
            }
            child.x = origin.x();
            child.y = origin.y() + cursor;
            if (child.isOutOfFlow()) {
                continue;
            }
            if (isGroup(child) || isRow(child)) {
                child.width = width;
                child.height = isRow(child) ? row(child) : stack(child, Point.ZERO, width);
            } else {
                Sizing.resolveEdges(child, width);
                Layout.run(child, Space.of(width, Double.NaN));
            }
            cursor += child.height + SPACING;
        }
        return Math.max(0, cursor - SPACING);
    }

    private double row(Box row) {
        List<Box> cells = cells(row);
        double height = Sizing.or(Sizing.resolve(row, Property.HEIGHT, Double.NaN), 0);
        for (int i = 0; i < cells.size(); i++) {
            double own = Sizing.or(Sizing.size(cells.get(i), Property.HEIGHT, Axis.VERTICAL, Double.NaN), 0);
            height = Math.max(height, Math.max(own, Layout.measure(cells.get(i), widths[i])));
        }
        double cursor = 0;
        for (int i = 0; i < cells.size(); i++) {
            Layout.run(cells.get(i), new Space(widths[i], height, false, Double.NaN));
            cells.get(i).x = cursor;
            cursor += widths[i] + SPACING;
        }
        return height;
    }

    private static List<Box> cells(Box box) {
        return isRow(box)
                ? box.children.stream().filter(cell -> !cell.isOutOfFlow()).toList()
                : List.of();
    }

    private static boolean isRow(Box box) {
        return box.style.display().equals("table-row");
    }

    private static boolean isCaption(Box box) {
        return box.style.display().equals("table-caption");
    }

    private static boolean isGroup(Box box) {
        return box.style.display().endsWith("-group");
    }
}
