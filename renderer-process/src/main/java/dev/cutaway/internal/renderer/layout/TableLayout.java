package dev.cutaway.internal.renderer.layout;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.css.Property;
import java.util.ArrayList;
import java.util.List;

/**
 * The <a href="https://drafts.csswg.org/css2/#auto-table-layout">automatic table layout</a>, with separate borders and
 * without spans.
 */
final class TableLayout {
    private static final double SPACING = 2;

    private final Box table;
    private final List<ContentWidths> columns = new ArrayList<>();
    private double[] widths = {};

    TableLayout(Box table) {
        this.table = table;
        measure(table);
    }

    ContentWidths contentWidths() {
        ContentWidths total = ContentWidths.ZERO.plus(columns.isEmpty() ? 0 : SPACING);
        for (ContentWidths column : columns) {
            total = total.beside(column).plus(SPACING);
        }
        return total;
    }

    /** Returns the content's height. */
    double run() {
        ContentWidths total = contentWidths();
        double width = table.contentWidth();
        double spacing = SPACING * (columns.size() + 1);
        widths = new double[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            ContentWidths column = columns.get(i);
            widths[i] = Sizing.snap(
                    width < total.max() && total.max() > total.min()
                            ? column.min()
                                    + (column.max() - column.min())
                                            * Math.max(0, width - total.min())
                                            / (total.max() - total.min())
                            : column.max() * Math.max(1, (width - spacing) / Math.max(1, total.max() - spacing)));
        }
        double height = stack(
                table,
                new Point(table.insets().left() + SPACING, table.insets().top() + SPACING),
                Math.max(0, width - 2 * SPACING));
        return table.children.isEmpty() ? 0 : height + 2 * SPACING;
    }

    private void measure(Box parent) {
        for (Box child : parent.children) {
            if (isGroup(child)) {
                measure(child);
            }
            List<Box> cells = cells(child);
            for (int i = 0; i < cells.size(); i++) {
                ContentWidths asked = Layout.contribution(cells.get(i));
                asked = asked.above(ContentWidths.ZERO.plus(
                        Layout.contentWidths(cells.get(i)).min()));
                if (i == columns.size()) {
                    columns.add(asked);
                } else {
                    columns.set(i, columns.get(i).above(asked));
                }
            }
        }
    }

    /** Puts rows, groups of rows and captions below each other. */
    private double stack(Box parent, Point origin, double width) {
        double cursor = 0;
        for (Box child : parent.children) {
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

    private static boolean isGroup(Box box) {
        return box.style.display().endsWith("-group");
    }
}
