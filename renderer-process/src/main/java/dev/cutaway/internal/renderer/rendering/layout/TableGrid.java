package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.Numbers;
import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** <a href="https://html.spec.whatwg.org/multipage/tables.html#forming-a-table">Which rows and columns</a> each cell of a table covers. */
final class TableGrid {
    /** What a cell's attributes ask for, within HTML's limits. */
    record Spans(int columns, int rows) {
        static final Spans ONE = new Spans(1, 1);
        private static final int MOST_COLUMNS = 1000;
        private static final int MOST_ROWS = 65_534;

        static Spans of(Box cell) {
            Element element = cell.element();
            if (element == null || !(cell.isOf("td") || cell.isOf("th"))) {
                return ONE;
            }
            int rows = Numbers.integer(element, "rowspan").orElse(1);
            return new Spans(
                    Math.max(
                            1,
                            Math.min(
                                    MOST_COLUMNS,
                                    Numbers.integer(element, "colspan").orElse(1))),
                    rows == 0 ? MOST_ROWS : Math.max(1, Math.min(MOST_ROWS, rows)));
        }
    }

    /** The ends are exclusive. */
    record Cell(Box box, int row, int endRow, int column, int endColumn) {}

    /** The table's children without its captions, with the header first and the footer last. */
    final List<Box> parts;

    final List<Box> rows = new ArrayList<>();
    final List<Cell> cells = new ArrayList<>();
    final int columns;

    TableGrid(Box table) {
        parts = table.children.stream()
                .filter(child -> !isCaption(child))
                .sorted(Comparator.comparingInt(child -> switch (child.style.display()) {
                    case "table-header-group" -> -1;
                    case "table-footer-group" -> 1;
                    default -> 0;
                }))
                .toList();
        List<Box> loose = new ArrayList<>();
        for (Box part : parts) {
            if (isGroup(part)) {
                addGroup(loose);
                loose.clear();
                addGroup(part.children.stream().filter(TableGrid::isRow).toList());
            } else if (isRow(part)) {
                loose.add(part);
            }
        }
        addGroup(loose);
        // As in Chromium, a column in which no cell starts takes no room.
        int[] starts = cells.stream().mapToInt(Cell::column).distinct().sorted().toArray();
        cells.replaceAll(cell -> new Cell(
                cell.box, cell.row, cell.endRow, countBelow(starts, cell.column), countBelow(starts, cell.endColumn)));
        columns = starts.length;
        if (table.style.is(Property.BORDER_COLLAPSE, "collapse")) {
            CollapsedBorders.resolve(table, this);
        }
    }

    private void addGroup(List<Box> group) {
        int end = rows.size() + group.size();
        List<Cell> hanging = new ArrayList<>();
        for (Box row : group) {
            int index = rows.size();
            hanging.removeIf(cell -> cell.endRow <= index);
            BitSet taken = new BitSet();
            hanging.forEach(cell -> taken.set(cell.column, cell.endColumn));
            int column = 0;
            for (Box box : row.children) {
                if (!box.isOutOfFlow()) {
                    column = taken.nextClearBit(column);
                    Cell cell = new Cell(
                            box, index, Math.min(end, index + box.spans.rows), column, column + box.spans.columns);
                    cells.add(cell);
                    hanging.add(cell);
                    column = cell.endColumn;
                }
            }
            rows.add(row);
        }
    }

    private static int countBelow(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 1;
    }

    /** The table that the box is, or is a group, a row or a cell of. */
    static @Nullable Box around(Box part) {
        Box box = part;
        for (int level = 0; box != null && level <= 3; level++, box = box.parent) {
            if (box.kind == Box.Kind.TABLE) {
                return box;
            }
        }
        return null;
    }

    static boolean isRow(Box box) {
        return box.style.display().equals("table-row");
    }

    static boolean isCaption(Box box) {
        return box.style.display().equals("table-caption");
    }

    static boolean isGroup(Box box) {
        return box.style.display().endsWith("-group");
    }
}
