package dev.cutaway.internal.renderer.rendering.layout;

import static dev.cutaway.internal.renderer.rendering.layout.Axis.HORIZONTAL;
import static dev.cutaway.internal.renderer.rendering.layout.Axis.VERTICAL;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** <a href="https://drafts.csswg.org/css-flexbox-1/#layout-algorithm">Flex layout</a>. */
final class FlexLayout {
    private final Box box;
    private final double heightBasis;
    private final Axis main;
    private final boolean reversed;
    private final boolean wraps;
    private final boolean linesReversed;
    private final List<Box> children;

    /** Whether any item has come out with another size than it asked for, or any line. */
    private boolean sharedRoom;

    /** @param children the items, or some of them that fill whole lines */
    FlexLayout(Box box, double heightBasis, List<Box> children) {
        this.children = children;
        this.box = box;
        this.heightBasis = heightBasis;
        String direction = box.style.keyword(Property.FLEX_DIRECTION);
        this.main = direction.startsWith("row") ? HORIZONTAL : VERTICAL;
        this.reversed = direction.endsWith("reverse");
        this.wraps = !box.style.is(Property.FLEX_WRAP, "nowrap");
        this.linesReversed = box.style.is(Property.FLEX_WRAP, "wrap-reverse");
    }

    static ContentWidths contentWidths(Box box) {
        ContentWidths stacked = Objects.requireNonNull(box.memo.stack().contentWidths(box));
        if (box.style.keyword(Property.FLEX_DIRECTION).startsWith("column")) {
            return stacked;
        }
        double min = 0;
        double max = 0;
        int items = 0;
        for (Box child : box.children) {
            min += Layout.keptContribution(child).min();
            max += Layout.keptContribution(child).max();
            items += child.isOutOfFlow() ? 0 : 1;
        }
        double gaps = Sizing.gap(box, HORIZONTAL, 0) * Math.max(0, items - 1);
        return new ContentWidths(box.style.is(Property.FLEX_WRAP, "nowrap") ? min + gaps : stacked.min(), max + gaps);
    }

    /** Returns the content's height. {@code innerHeight} is NaN unless percentages may use it. */
    double run(List<FlexItem> items, double innerHeight) {
        double width = box.contentWidth();
        double mainBasis = main.pick(width, innerHeight);
        double gap = Sizing.gap(box, main, mainBasis);

        List<List<FlexItem>> lines =
                lines(items, main == HORIZONTAL ? width : usedHeight(Double.POSITIVE_INFINITY), gap);
        double longest = lines.stream()
                .mapToDouble(line ->
                        line.stream().mapToDouble(item -> outer(item) + gap).sum() - gap)
                .reduce(0, Math::max);
        double mainSize = main == HORIZONTAL ? width : usedHeight(longest);
        sharedRoom = main == VERTICAL && items.stream().anyMatch(item -> item.yieldsTo(mainSize - longest));
        lines.forEach(line -> FlexItem.flex(line, mainSize - gap * (line.size() - 1)));
        if (linesReversed) {
            Collections.reverse(lines);
        }

        double crossGap = Sizing.gap(box, main.cross(), main.pick(innerHeight, width));
        double[] thickness = lines.stream()
                .mapToDouble(line -> main == HORIZONTAL ? tallest(line, innerHeight) : widest(line))
                .toArray();
        double stacked = Arrays.stream(thickness).sum() + crossGap * (lines.size() - 1);
        double crossSize = main == HORIZONTAL ? usedHeight(stacked) : width;
        String alignContent = box.style.keyword(Property.ALIGN_CONTENT);
        double room = crossSize - stacked;
        boolean fills = !wraps || (room > 0 && Spread.stretches(alignContent));
        Spread spread = Spread.of(alignContent, fills ? 0 : room, lines.size(), linesReversed);
        double cursor = spread.before();
        sharedRoom |= main == HORIZONTAL && movesLines(room);
        for (int i = 0; i < lines.size(); i++) {
            double size = thickness[i] + (fills ? Sizing.snap(room / lines.size()) : 0);
            List<Box> line = placeLine(lines.get(i), new Size(mainSize, size), cursor, innerHeight);
            cursor += size + crossGap + spread.between();
            if (i == 0 && !line.isEmpty()) {
                box.firstBaseline = line.get(0).y + baseline(line.get(0));
                box.lastBaseline = box.firstBaseline;
            }
        }
        for (Box child : box.children) {
            if (child.isOutOfFlow()) {
                placeStatically(child, mainSize, crossSize);
            }
        }
        return main.pick(stacked, longest);
    }

    /** Whether, after {@link #run}, the items lie one below the other as they would with any others before and after. */
    boolean isPlainStack() {
        boolean stacks = main == HORIZONTAL
                ? wraps && !linesReversed
                : !wraps && !reversed && mainShare() == 0 && !justification().startsWith("space");
        return stacks && !sharedRoom;
    }

    boolean isColumn() {
        return main == VERTICAL;
    }

    /** Whether that much free room across the lines would stretch or move them. */
    boolean movesLines(double room) {
        String alignment = box.style.keyword(Property.ALIGN_CONTENT);
        return Spread.stretches(alignment) ? room > 0 : room != 0 && !alignment.endsWith("start");
    }

    List<FlexItem> items(double innerHeight) {
        double width = box.contentWidth();
        List<FlexItem> items = new ArrayList<>();
        for (Box child : children) {
            Sizing.resolveEdges(child, width);
            items.add(new FlexItem(
                    child,
                    main,
                    main.pick(width, innerHeight),
                    main == HORIZONTAL ? Double.NaN : Layout.width(child, width, width, stretches(child) && !wraps)));
        }
        return items;
    }

    /**
     * Returns the line's boxes, from the left or the top.
     *
     * @param size its length as the width, and its thickness as the height
     * @param start where it begins across the lines
     */
    List<Box> placeLine(List<FlexItem> items, Size size, double start, double innerHeight) {
        List<Box> line = new ArrayList<>();
        for (FlexItem item : items) {
            Layout.run(item.box, spaceOf(item, size.height(), innerHeight));
            line.add(item.box);
        }
        if (reversed) {
            Collections.reverse(line);
        }
        justify(line, size.width(), Sizing.gap(box, main, main.pick(box.contentWidth(), innerHeight)));
        align(line, Sizing.snap(start), size.height());
        double gap = Sizing.gap(box, VERTICAL, innerHeight);
        for (Box child : line) {
            child.setCursorAfter(gap
                    + main.pick(
                            start + size.height(),
                            child.y
                                    + child.height
                                    + child.margin.bottom()
                                    - box.insets().top()));
            child.memo.lineStart = items.get(0).box.index;
        }
        return line;
    }

    // https://drafts.csswg.org/css-flexbox-1/#algo-line-break
    List<List<FlexItem>> lines(List<FlexItem> items, double room, double gap) {
        List<List<FlexItem>> lines = new ArrayList<>();
        int start = 0;
        double used = 0;
        for (int i = 0; i < items.size() && wraps; i++) {
            if (i > start && used + outer(items.get(i)) > room) {
                lines.add(items.subList(start, i));
                start = i;
                used = 0;
            }
            used += outer(items.get(i)) + gap;
        }
        lines.add(items.subList(start, items.size()));
        return lines;
    }

    double outer(FlexItem item) {
        return item.size + main.of(item.box.margin);
    }

    private static double widest(List<FlexItem> line) {
        return line.stream()
                .mapToDouble(item -> item.columnWidth + item.box.margin.horizontal())
                .reduce(0, Math::max);
    }

    double usedHeight(double content) {
        double insets = box.insets().vertical();
        return Math.max(0, Sizing.or(box.height, Sizing.clamp(box, VERTICAL, content + insets, heightBasis)) - insets);
    }

    double tallest(List<FlexItem> items, double innerHeight) {
        double tallest = 0;
        double ascent = 0;
        double descent = 0;
        for (FlexItem item : items) {
            Box child = item.box;
            double own = Sizing.size(child, Property.HEIGHT, VERTICAL, innerHeight);
            double height = Sizing.clamp(
                    child, VERTICAL, Double.isNaN(own) ? Layout.measure(child, item.size) : own, innerHeight);
            tallest = Math.max(tallest, height + child.margin.vertical());
            if (alignsBaseline(child)) {
                Layout.run(child, Space.of(item.size, innerHeight));
                ascent = Math.max(ascent, child.margin.top() + baseline(child));
                descent = Math.max(descent, height + child.margin.bottom() - baseline(child));
            }
        }
        return Math.max(tallest, ascent + descent);
    }

    private Space spaceOf(FlexItem item, double crossSize, double innerHeight) {
        Box child = item.box;
        if (main == VERTICAL) {
            return new Space(
                    wraps && stretches(child)
                            ? Layout.width(child, crossSize, box.contentWidth(), true)
                            : item.columnWidth,
                    item.size,
                    !Double.isNaN(innerHeight) || item.hasDefiniteBasis,
                    innerHeight);
        }
        if (stretches(child) && child.style.is(Property.HEIGHT, "auto")) {
            return new Space(
                    item.size,
                    Sizing.clamp(child, VERTICAL, crossSize - child.margin.vertical(), innerHeight),
                    true,
                    innerHeight);
        }
        return Space.of(item.size, innerHeight);
    }

    private void justify(List<Box> line, double mainSize, double gap) {
        int count = line.size();
        double room = mainSize - gap * (count - 1);
        int autoMargins = 0;
        for (Box child : line) {
            room -= main.size(child) + main.of(child.margin);
            autoMargins += main.autoMargins(child);
        }
        if (room > 0 && autoMargins > 0) {
            for (Box child : line) {
                main.fillAutoMargins(child, Sizing.snap(room / autoMargins) * main.autoMargins(child));
            }
            room = 0;
        }
        Spread spread = Spread.of(justification(), room, count, reversed);
        double cursor = main.start(box.insets()) + spread.before();
        for (Box child : line) {
            main.moveTo(child, Sizing.snap(cursor) + main.start(child.margin));
            cursor += main.size(child) + main.of(child.margin) + gap + spread.between();
        }
    }

    private void align(List<Box> line, double start, double crossSize) {
        Axis cross = main.cross();
        double ascent = 0;
        for (Box child : line) {
            ascent = alignsBaseline(child) ? Math.max(ascent, child.margin.top() + baseline(child)) : ascent;
        }
        for (Box child : line) {
            double room = crossSize - cross.size(child) - cross.of(child.margin);
            cross.fillAutoMargins(child, room);
            double offset = cross.autoMargins(child) > 0
                    ? 0
                    : alignsBaseline(child)
                            ? ascent - child.margin.top() - baseline(child)
                            : Sizing.snap(room * crossShare(child));
            cross.moveTo(child, cross.start(box.insets()) + start + offset + cross.start(child.margin));
        }
    }

    // https://drafts.csswg.org/css-flexbox-1/#abspos-items
    private void placeStatically(Box child, double mainSize, double crossSize) {
        main.moveTo(child, main.start(box.insets()) + Sizing.snap(mainSize * mainShare()));
        main.cross().moveTo(child, main.cross().start(box.insets()) + Sizing.snap(crossSize * crossShare(child)));
        child.staticAnchor =
                main.pick(new Point(mainShare(), crossShare(child)), new Point(crossShare(child), mainShare()));
    }

    /** How much of the free room goes to the left of, or above, the items. */
    private double mainShare() {
        return Spread.share(justification(), reversed);
    }

    /** A column has no left or right. */
    private String justification() {
        return main == VERTICAL && box.style.is(Property.JUSTIFY_CONTENT, "right")
                ? "start"
                : box.style.keyword(Property.JUSTIFY_CONTENT);
    }

    private double crossShare(Box child) {
        return Spread.share(alignment(child), linesReversed);
    }

    private String alignment(Box child) {
        return child.style.is(Property.ALIGN_SELF, "auto")
                ? box.style.keyword(Property.ALIGN_ITEMS)
                : child.style.keyword(Property.ALIGN_SELF);
    }

    private boolean stretches(Box child) {
        return Spread.stretches(alignment(child)) && main.cross().autoMargins(child) == 0;
    }

    private boolean alignsBaseline(Box child) {
        return main == HORIZONTAL && alignment(child).equals("baseline");
    }

    static double baseline(Box child) {
        return Sizing.or(child.firstBaseline, child.height);
    }
}
