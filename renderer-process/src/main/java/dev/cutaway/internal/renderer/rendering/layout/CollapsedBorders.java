package dev.cutaway.internal.renderer.rendering.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the <a href="https://drafts.csswg.org/css2/#collapsing-borders">borders that a table's parts share</a>. */
final class CollapsedBorders {
    private static final Comparator<CollapsedBorder> BY_WIDTH = Comparator.comparingDouble(CollapsedBorder::width);

    private record Edge(boolean horizontal, int row, int column) {}

    private final Map<Edge, CollapsedBorder> winners = new HashMap<>();

    private CollapsedBorders() {}

    /** Each side of a cell, and of the table, takes the widest border along it. The rows before {@code start} keep theirs. */
    static void resolve(Box table, TableGrid grid, int start) {
        int top = Math.max(0, start - 1);
        // Where all else is equal, the earlier one wins.
        List<TableGrid.Cell> parts = new ArrayList<>(grid.cellsOf(top, grid.rows.size()));
        Map<Box, TableGrid.Cell> groups = new LinkedHashMap<>();
        for (int i = top; i < grid.rows.size(); i++) {
            Box row = grid.rows.get(i);
            parts.add(new TableGrid.Cell(row, i, i + 1, 0, grid.columns));
            if (row.parent != null && row.parent != table) {
                groups.merge(
                        row.parent,
                        new TableGrid.Cell(row.parent, i, i + 1, 0, grid.columns),
                        (first, last) -> new TableGrid.Cell(first.box(), first.row(), last.endRow(), 0, grid.columns));
            }
        }
        parts.addAll(groups.values());
        TableGrid.Cell whole = new TableGrid.Cell(table, top, grid.rows.size(), 0, grid.columns);
        parts.add(whole);
        CollapsedBorders borders = new CollapsedBorders();
        parts.forEach(borders::offer);
        grid.cellsOf(start, grid.rows.size()).forEach(borders::assign);
        List<CollapsedBorder> shared = table.sharedBorders;
        List<CollapsedBorder> drawn = table.drawnBorders;
        borders.assign(whole);
        if (top > 0) {
            table.sharedBorders = joined(shared, table.sharedBorders, BY_WIDTH);
            table.drawnBorders = joined(drawn, table.drawnBorders, BY_WIDTH.reversed());
        }
    }

    /** The sides of a table, from those of its upper and its lower part. */
    private static List<CollapsedBorder> joined(
            List<CollapsedBorder> upper, List<CollapsedBorder> lower, Comparator<CollapsedBorder> preference) {
        BinaryOperator<CollapsedBorder> preferred = BinaryOperator.maxBy(preference);
        return List.of(
                upper.get(0),
                preferred.apply(upper.get(1), lower.get(1)),
                lower.get(2),
                preferred.apply(upper.get(3), lower.get(3)));
    }

    private void offer(TableGrid.Cell part) {
        for (int side = 0; side < 4; side++) {
            CollapsedBorder border = new CollapsedBorder(part.box(), side);
            edges(part, side).forEach(edge -> winners.merge(edge, border, CollapsedBorder::against));
        }
    }

    private void assign(TableGrid.Cell part) {

        part.box().sharedBorders = sides(part, BY_WIDTH);
        part.box().drawnBorders = sides(part, BY_WIDTH.reversed());
    }

    private List<CollapsedBorder> sides(TableGrid.Cell part, Comparator<CollapsedBorder> preference) {
        return IntStream.range(0, 4)
                .mapToObj(side -> edges(part, side)
                        .map(edge -> Objects.requireNonNull(winners.get(edge)))
                        .max(preference)
                        .orElse(new CollapsedBorder(part.box(), side)))
                .toList();
    }

    private static Stream<Edge> edges(TableGrid.Cell part, int side) {
        return side % 2 == 0
                ? IntStream.range(part.column(), part.endColumn())
                        .mapToObj(column -> new Edge(true, side == 0 ? part.row() : part.endRow(), column))
                : IntStream.range(part.row(), part.endRow())
                        .mapToObj(row -> new Edge(false, row, side == 3 ? part.column() : part.endColumn()));
    }
}
