package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the items of a grid that fills its rows one by one ask of its columns. While the largest hold, so do the columns. */
final class GridAsks {
    /** The items that have changed since they were last asked. */
    final ChildRange changed = new ChildRange();

    /** What the grid asked for in turn, if it was measured and not laid out. */
    ContentWidths outcome = ContentWidths.ZERO;

    private final int columns;
    private final List<double[]> asks = new ArrayList<>();
    private final double[][] largest;

    private GridAsks(int columns) {
        this.columns = columns;
        this.largest = new double[columns][GridAxis.MEASURES];
        changed.clear();
    }

    /** Null unless each item takes the next cell. */
    static @Nullable GridAsks of(Box grid, int explicitColumns) {
        GridAsks found = new GridAsks(Math.max(1, explicitColumns));
        if (!grid.style.is(Property.GRID_AUTO_FLOW, "row") || grid.children.size() < found.columns) {
            return null;
        }
        for (Box item : grid.children) {
            if (!takesNextCell(item)) {
                return null;
            }
            double[] ask = GridAxis.measuresOf(item);
            found.asks.add(ask);
            for (int i = 0; i < ask.length; i++) {
                found.largest[item.index % found.columns][i] =
                        Math.max(found.largest[item.index % found.columns][i], ask[i]);
            }
        }
        return found;
    }

    int columns() {
        return columns;
    }

    /** Asks these items again, and returns whether the columns stay as they are. If not, this is of no further use. */
    boolean holdsAfter(Box grid, ChildRange range) {
        List<Box> items = grid.children;
        if (range.isAll() || (range.last == ChildRange.END && range.first < asks.size())) {
            return false;
        }
        for (int index = range.first; index <= range.last && index < items.size(); index++) {
            if (!takesNextCell(items.get(index))) {
                return false;
            }
            double[] ask = GridAxis.measuresOf(items.get(index));
            double[] most = largest[index % columns];
            for (int i = 0; i < ask.length; i++) {
                if (ask[i] > most[i] || (ask[i] < most[i] && index < asks.size() && asks.get(index)[i] == most[i])) {
                    return false;
                }
            }
            if (index == asks.size()) {
                asks.add(ask);
            }
            asks.set(index, ask);
        }
        return true;
    }

    static boolean isPlacedAutomatically(Box box) {
        return box.style.is(Property.GRID_ROW_START, "auto")
                && box.style.is(Property.GRID_ROW_END, "auto")
                && box.style.is(Property.GRID_COLUMN_START, "auto")
                && box.style.is(Property.GRID_COLUMN_END, "auto");
    }

    private static boolean takesNextCell(Box item) {
        return !item.isOutOfFlow() && isPlacedAutomatically(item);
    }
}
