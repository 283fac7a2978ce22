package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.renderer.rendering.css.GridValues;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The <a href="https://drafts.csswg.org/css-grid-2/#explicit-grids">explicit grid</a> along one axis. Its lines count from zero. */
final class GridLines {
    /** The tracks from one line up to another. */
    record Span(int start, int end) {
        int size() {
            return end - start;
        }

        Span moved(int by) {
            return new Span(start + by, end + by);
        }
    }

    private final Axis axis;
    private final List<Value> sizes = new ArrayList<>();
    private final List<Value> implicitSizes;
    private final Map<Integer, List<String>> written = new HashMap<>();
    private final Map<String, BitSet> named = new HashMap<>();
    private Span fitted = new Span(0, 0);

    /** The number of explicit tracks. */
    final int count;

    /** @param room what {@code auto-fill} may fill; NaN if that is not known, and then it covers {@code least} */
    GridLines(Box grid, Axis axis, double room, double least) {
        this.axis = axis;
        implicitSizes = items(grid.style.get(axis.pick(Property.GRID_AUTO_COLUMNS, Property.GRID_AUTO_ROWS)));
        List<Value> template =
                items(grid.style.get(axis.pick(Property.GRID_TEMPLATE_COLUMNS, Property.GRID_TEMPLATE_ROWS)));
        expand(
                template,
                template.stream().anyMatch(GridValues::repeatsAutomatically)
                        ? repetitions(template, room, least, Sizing.gap(grid, axis, room))
                        : 0);
        int lastLine = sizes.size();
        for (Map.Entry<String, GridValues.Area> entry :
                GridValues.areas(grid.style.get(Property.GRID_TEMPLATE_AREAS)).entrySet()) {
            GridValues.Area area = entry.getValue();
            int end = axis.pick(area.right(), area.bottom());
            name(entry.getKey() + "-start", axis.pick(area.left(), area.top()));
            name(entry.getKey() + "-end", end);
            lastLine = Math.max(lastLine, end);
        }
        count = lastLine;
    }

    /** Whether all its tracks are implicit, and sized alike. */
    boolean isUniform() {
        return count == 0 && implicitSizes.size() == 1;
    }

    /** The sizing function of any track, implicit ones too. */
    Value sizeOf(int track) {
        return track >= 0 && track < sizes.size()
                ? sizes.get(track)
                : implicitSizes.get(Math.floorMod(track < 0 ? track : track - sizes.size(), implicitSizes.size()));
    }

    /** Whether {@code auto-fit} made the track. */
    boolean collapsesIfEmpty(int track) {
        return track >= fitted.start && track < fitted.end;
    }

    List<String> namesAt(int line) {
        return written.getOrDefault(line, List.of());
    }

    Value startOf(Box item) {
        return item.style.get(axis.pick(Property.GRID_COLUMN_START, Property.GRID_ROW_START));
    }

    Value endOf(Box item) {
        return item.style.get(axis.pick(Property.GRID_COLUMN_END, Property.GRID_ROW_END));
    }

    /** <a href="https://drafts.csswg.org/css-grid-2/#line-placement">Where the item asks to be</a>; null if it leaves that open. */
    @Nullable
    Span place(Box item) {
        Integer start = line(startOf(item), "-start");
        Integer end = line(endOf(item), "-end");
        if (start != null && end != null) {
            return new Span(Math.min(start, end), start.equals(end) ? start + 1 : Math.max(start, end));
        }
        if (start != null) {
            return new Span(start, across(endOf(item), start, 1));
        }
        return end == null ? null : new Span(across(startOf(item), end, -1), end);
    }

    /** How many tracks an item takes whose place is open. */
    int spanOf(Box item) {
        Value edge = startOf(item) instanceof Value.GridLine ? startOf(item) : endOf(item);
        return edge instanceof Value.GridLine span && span.name().isEmpty() ? span.number() : 1;
    }

    private @Nullable Integer line(Value edge, String suffix) {
        if (!(edge instanceof Value.GridLine line) || line.span()) {
            return null;
        }
        BitSet ofArea = line.number() == 0 ? named.get(line.name() + suffix) : null;
        if (ofArea != null) {
            return ofArea.nextSetBit(0);
        }
        return line.number() < 0 ? search(line, count + 1, -1) : search(line, -1, 1);
    }

    private int across(Value edge, int from, int step) {
        return edge instanceof Value.GridLine span ? search(span, from, step) : from + step;
    }

    /** Beyond the explicit grid, every line has every name. */
    private int search(Value.GridLine wanted, int from, int step) {
        BitSet lines = named.get(wanted.name());
        int line = from;
        for (int left = Math.max(1, Math.abs(wanted.number())); left > 0; ) {
            line += step;
            boolean beyond = step > 0 ? line > count : line < 0;
            left -= wanted.name().isEmpty() || beyond || (lines != null && line >= 0 && lines.get(line)) ? 1 : 0;
        }
        return line;
    }

    private void expand(List<Value> template, int automatic) {
        for (Value item : template) {
            if (item instanceof Value.LineNames names) {
                written.computeIfAbsent(sizes.size(), line -> new ArrayList<>()).addAll(names.names());
                names.names().forEach(name -> name(name, sizes.size()));
            } else if (item instanceof Value.Call call && call.name().equals("repeat")) {
                int first = sizes.size();
                int times = GridValues.repeatsAutomatically(call) ? automatic : (int) call.number(0);
                for (int i = 0; i < times && sizes.size() < GridValues.MOST_TRACKS; i++) {
                    expand(items(call.arguments().get(1)), 0);
                }
                fitted = call.arguments().get(0).css().equals("auto-fit") ? new Span(first, sizes.size()) : fitted;
            } else if (sizes.size() < GridValues.MOST_TRACKS) {
                sizes.add(item);
            }
        }
    }

    private void name(String name, int line) {
        named.computeIfAbsent(name, unused -> new BitSet()).set(line);
    }

    // https://drafts.csswg.org/css-grid-2/#auto-repeat
    private static int repetitions(List<Value> template, double room, double least, double gap) {
        double basis = Sizing.or(room, least);
        double others = -gap;
        double each = 0;
        for (Value item : template) {
            if (GridValues.repeatsAutomatically(item)) {
                each = extent(((Value.Call) item).arguments().get(1), basis, gap, 1);
            } else {
                others += extent(item, basis, gap, 0);
            }
        }
        double times = (basis - others) / each;
        return (int) Math.max(1, Double.isNaN(room) ? Math.ceil(times) : Math.floor(times));
    }

    /** The fixed size of some tracks, with a gap after each. */
    private static double extent(Value item, double basis, double gap, double smallest) {
        if (item instanceof Value.Words words) {
            return words.items().stream()
                    .mapToDouble(each -> extent(each, basis, gap, smallest))
                    .sum();
        }
        if (item instanceof Value.Call call && call.name().equals("repeat")) {
            return call.number(0) * extent(call.arguments().get(1), basis, gap, smallest);
        }
        List<Value> limits = item instanceof Value.Call minmax ? minmax.arguments() : List.of(item);
        return item instanceof Value.LineNames
                ? 0
                : gap
                        + limits.stream()
                                .mapToDouble(limit ->
                                        limit instanceof Value.Length length ? Sizing.snap(length.resolve(basis)) : 0)
                                .reduce(smallest, Math::max);
    }

    private static List<Value> items(Value list) {
        return list instanceof Value.Words words ? words.items() : List.of();
    }
}
