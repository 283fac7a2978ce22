package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** All the rows, or all the columns, of a grid: their sizes and where they lie in its content box. */
final class GridAxis {
    static final int MEASURES = 5;

    private final Box grid;
    private final Axis axis;
    private final GridLines lines;
    private final List<GridPlacement.Item> items;
    private final int first;
    private final List<GridTrack> tracks = new ArrayList<>();

    /** Without the empty ones of {@code auto-fit}, which take no gaps either. */
    private final List<GridTrack> shown = new ArrayList<>();

    private final double gap;

    /** @param room the content box's size, or NaN */
    GridAxis(Box grid, Axis axis, GridLines lines, List<GridPlacement.Item> items, double room) {
        this.grid = grid;
        this.axis = axis;
        this.lines = lines;
        this.items = items;
        gap = Sizing.gap(grid, axis, room);
        first = items.stream().mapToInt(item -> item.along(axis).start()).reduce(0, Math::min);
        BitSet used = new BitSet();
        items.forEach(item ->
                used.set(item.along(axis).start() - first, item.along(axis).end() - first));
        for (int index = 0; index < Math.max(lines.count - first, used.length()); index++) {
            boolean collapsed = lines.collapsesIfEmpty(index + first) && !used.get(index);
            tracks.add(new GridTrack(collapsed ? Value.ZERO : lines.sizeOf(index + first), room));
            if (!collapsed) {
                shown.add(tracks.get(index));
            }
        }
    }

    /** @param contribution asked only of items in a track whose size depends on them */
    TrackSizing sizeForContent(Function<GridPlacement.Item, ContentWidths> contribution) {
        List<TrackSizing.Demand> demands = new ArrayList<>();
        // Of the items in one track, only the largest counts.
        Map<GridTrack, TrackSizing.Demand> single = new LinkedHashMap<>();
        for (GridPlacement.Item item : items) {
            List<GridTrack> spanned = tracksOf(item);
            if (spanned.stream()
                    .anyMatch(track -> !(track.min instanceof Value.Length && track.max instanceof Value.Length))) {
                ContentWidths content = contribution.apply(item);
                TrackSizing.Demand demand =
                        new TrackSizing.Demand(spanned, minimum(item.box(), spanned, content.min()), content);
                if (spanned.size() == 1) {
                    single.merge(spanned.get(0), demand, TrackSizing.Demand::and);
                } else {
                    demands.add(demand);
                }
            }
        }
        demands.addAll(single.values());
        return new TrackSizing(shown, demands, gap);
    }

    boolean dependsOnRoom() {
        return shown.stream().anyMatch(track -> track.dependsOnRoom) || Sizing.gap(grid, axis, 100) != gap;
    }

    /** Stretches the sized tracks, or spreads them over the room. */
    void align(TrackSizing sizing, double room) {
        String keyword = grid.style.keyword(axis.pick(Property.JUSTIFY_CONTENT, Property.ALIGN_CONTENT));
        if (Spread.stretches(keyword)) {
            sizing.stretch(room);
        }
        Spread spread = Spread.of(keyword, room - sizing.total(), shown.size(), false);
        double cursor = spread.before();
        int next = 0;
        for (GridTrack track : tracks) {
            track.offset = Sizing.snap(cursor);
            if (next < shown.size() && shown.get(next) == track) {
                cursor += track.base + (++next < shown.size() ? gap + spread.between() : 0);
            }
        }
    }

    double start(GridPlacement.Item item) {
        return tracksOf(item).get(0).offset;
    }

    double size(GridPlacement.Item item) {
        return endBefore(item.along(axis).end() - first) - start(item);
    }

    /** <a href="https://drafts.csswg.org/css-grid-2/#abspos">One edge</a> of an absolute box's area; NaN for the grid's padding edge. */
    double edgeOfAbsolute(Box box, boolean start) {
        GridLines.Span span = lines.place(box);
        if (span == null || tracks.isEmpty() || (start ? lines.startOf(box) : lines.endOf(box)).equals(Value.AUTO)) {
            return Double.NaN;
        }
        int line = (start ? span.start() : span.end()) - first;
        return line < 0 || line > tracks.size()
                ? Double.NaN
                : line == 0 || (start && line < tracks.size()) ? tracks.get(line).offset : endBefore(line);
    }

    Value usedTracks() {
        List<Value> list = new ArrayList<>();
        for (int line = 0; line <= tracks.size(); line++) {
            if (!lines.namesAt(line + first).isEmpty()) {
                list.add(new Value.LineNames(lines.namesAt(line + first)));
            }
            if (line < tracks.size()) {
                list.add(new Value.Length(tracks.get(line).base, 0));
            }
        }
        return list.isEmpty() ? Value.NONE : new Value.Words(list);
    }

    private double endBefore(int line) {
        return tracks.get(line - 1).offset + tracks.get(line - 1).base;
    }

    private List<GridTrack> tracksOf(GridPlacement.Item item) {
        return tracks.subList(item.along(axis).start() - first, item.along(axis).end() - first);
    }

    /** All that a column's width takes from an item that spans only it. The column grows with each of them. */
    static double[] measuresOf(Box item) {
        ContentWidths content = Layout.keptContribution(item);
        KeptEdges edges = new KeptEdges(item);
        Sizing.resolveEdges(item, 0);
        boolean sized = isSized(item, Axis.HORIZONTAL);
        double[] measures = {
            content.min(),
            content.max(),
            sized ? content.min() : 0,
            sized ? 0 : floor(item, Axis.HORIZONTAL),
            !sized && hasAutomaticMinimum(item, Axis.HORIZONTAL) ? content.min() : 0
        };
        edges.restore();
        return measures;
    }

    private static boolean isSized(Box box, Axis axis) {
        return !Double.isNaN(Sizing.resolve(box, axis.size, Double.NaN))
                || box.style.is(axis.size, "min-content")
                || box.style.is(axis.size, "max-content");
    }

    private static double floor(Box box, Axis axis) {
        return Sizing.min(box, axis, Double.NaN) + axis.of(box.margin);
    }

    private static boolean hasAutomaticMinimum(Box box, Axis axis) {
        return box.style.is(axis.min, "auto") && !box.isScrollContainer();
    }

    // https://drafts.csswg.org/css-grid-2/#minimum-contribution
    private double minimum(Box box, List<GridTrack> spanned, double minContent) {
        if (isSized(box, axis)) {
            return minContent;
        }
        double floor = floor(box, axis);
        boolean automatic = hasAutomaticMinimum(box, axis)
                && spanned.stream().anyMatch(track -> track.min.equals(Value.AUTO))
                && (spanned.size() == 1 || spanned.stream().noneMatch(GridTrack::isFlexible));
        double fixed = spanned.stream()
                        .mapToDouble(track -> track.max instanceof Value.Length length
                                ? length.pixels() + gap
                                : Double.POSITIVE_INFINITY)
                        .sum()
                - gap;
        return automatic ? Math.max(floor, Math.min(minContent, fixed)) : floor;
    }
}
