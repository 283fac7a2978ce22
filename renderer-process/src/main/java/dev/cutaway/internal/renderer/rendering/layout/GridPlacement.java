package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * <a href="https://drafts.csswg.org/css-grid-2/#auto-placement-algo">Gives each item its tracks</a>. The code speaks of
 * rows that are filled one by one; {@code grid-auto-flow: column} swaps the axes.
 */
final class GridPlacement {
    /** An item's tracks, counted from the first explicit line. */
    record Item(Box box, GridLines.Span columns, GridLines.Span rows) {
        GridLines.Span along(Axis axis) {
            return axis.pick(columns, rows);
        }
    }

    private final GridLines across;
    private final GridLines down;
    private final boolean swapped;
    private final boolean dense;
    private final Map<Box, Item> placed = new HashMap<>();
    private final Map<Integer, BitSet> taken = new HashMap<>();
    private int firstRow;
    private int firstColumn;
    private int endColumn;

    private GridPlacement(String flow, GridLines columns, GridLines rows) {
        swapped = flow.startsWith("column");
        dense = flow.endsWith("dense");
        across = swapped ? rows : columns;
        down = swapped ? columns : rows;
        endColumn = across.count;
    }

    static List<Item> run(Box grid, List<Box> children, GridLines columns, GridLines rows) {
        GridPlacement placement = new GridPlacement(grid.style.keyword(Property.GRID_AUTO_FLOW), columns, rows);
        List<Box> boxes = children.stream().filter(Box::isItem).toList();
        placement.placeDefinite(boxes);
        placement.placeInTheirRows(boxes);
        placement.placeTheRest(boxes);
        return boxes.stream()
                .map(box -> Objects.requireNonNull(placement.placed.get(box)))
                .toList();
    }

    private void placeDefinite(List<Box> boxes) {
        for (Box box : boxes) {
            GridLines.Span columns = across.place(box);
            GridLines.Span rows = down.place(box);
            firstRow = Math.min(firstRow, rows == null ? 0 : rows.start());
            firstColumn = Math.min(firstColumn, columns == null ? 0 : columns.start());
            endColumn = Math.max(endColumn, columns == null ? 0 : columns.end());
        }
        for (Box box : boxes) {
            GridLines.Span columns = across.place(box);
            GridLines.Span rows = down.place(box);
            if (columns == null) {
                endColumn = Math.max(endColumn, firstColumn + across.spanOf(box));
            } else if (rows != null) {
                put(box, columns, rows);
            }
        }
    }

    private void placeInTheirRows(List<Box> boxes) {
        Map<Integer, Integer> cursors = new HashMap<>();
        for (Box box : boxes) {
            GridLines.Span rows = down.place(box);
            if (rows != null && !placed.containsKey(box)) {
                GridLines.Span columns = new GridLines.Span(0, across.spanOf(box))
                        .moved(dense ? firstColumn : cursors.getOrDefault(rows.start(), firstColumn));
                while (!isFree(columns, rows)) {
                    columns = columns.moved(1);
                }
                cursors.put(rows.start(), columns.end());
                endColumn = Math.max(endColumn, columns.end());
                put(box, columns, rows);
            }
        }
    }

    private void placeTheRest(List<Box> boxes) {
        int row = firstRow;
        int column = firstColumn;
        for (Box box : boxes) {
            if (placed.containsKey(box)) {
                continue;
            }
            GridLines.Span fixed = across.place(box);
            GridLines.Span rows = new GridLines.Span(0, down.spanOf(box))
                    .moved(dense ? firstRow : fixed != null && fixed.start() < column ? row + 1 : row);
            GridLines.Span atStart = new GridLines.Span(0, across.spanOf(box)).moved(firstColumn);
            GridLines.Span columns = fixed != null ? fixed : atStart.moved(dense ? 0 : column - firstColumn);
            while (columns.end() > endColumn || !isFree(columns, rows)) {
                if (fixed == null && columns.end() < endColumn) {
                    columns = columns.moved(1);
                } else {
                    rows = rows.moved(1);
                    columns = fixed != null ? fixed : atStart;
                }
            }
            put(box, columns, rows);
            row = rows.start();
            column = columns.end();
        }
    }

    private boolean isFree(GridLines.Span columns, GridLines.Span rows) {
        for (int row = rows.start(); row < rows.end(); row++) {
            BitSet cells = taken.get(row);
            int next = cells == null ? -1 : cells.nextSetBit(columns.start() - firstColumn);
            if (next >= 0 && next < columns.end() - firstColumn) {
                return false;
            }
        }
        return true;
    }

    private void put(Box box, GridLines.Span columns, GridLines.Span rows) {
        for (int row = rows.start(); row < rows.end(); row++) {
            taken.computeIfAbsent(row, unused -> new BitSet())
                    .set(columns.start() - firstColumn, columns.end() - firstColumn);
        }
        placed.put(box, swapped ? new Item(box, rows, columns) : new Item(box, columns, rows));
    }
}
