package dev.cutaway.internal.renderer.rendering.layout;

import static dev.cutaway.internal.renderer.rendering.layout.Axis.HORIZONTAL;
import static dev.cutaway.internal.renderer.rendering.layout.Axis.VERTICAL;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** <a href="https://drafts.csswg.org/css-flexbox-1/#layout-algorithm">Flex layout</a> on a single line. */
final class FlexLayout {
    private final Box box;
    private final double heightBasis;
    private final Axis main;
    private final boolean reversed;
    private final List<Box> children = new ArrayList<>();

    FlexLayout(Box box, double heightBasis) {
        this.box = box;
        this.heightBasis = heightBasis;
        String direction = box.style.keyword(Property.FLEX_DIRECTION);
        this.main = direction.startsWith("row") ? HORIZONTAL : VERTICAL;
        this.reversed = direction.endsWith("reverse");
        for (Box child : box.children) {
            if (!child.isOutOfFlow()) {
                children.add(child);
            }
        }
        if (reversed) {
            Collections.reverse(children);
        }
    }

    ContentWidths contentWidths() {
        ContentWidths widths = ContentWidths.ZERO;
        for (Box child : children) {
            ContentWidths asked = Layout.contribution(child);
            widths = main == VERTICAL ? widths.above(asked) : widths.beside(asked);
        }
        return main == VERTICAL ? widths : widths.plus(gaps(0));
    }

    /** Returns the content's height. {@code innerHeight} is NaN unless percentages may use it. */
    double run(double innerHeight) {
        double width = box.contentWidth();
        double mainBasis = main == HORIZONTAL ? width : innerHeight;
        List<FlexItem> items = new ArrayList<>();
        double wanted = gaps(mainBasis);
        for (Box child : children) {
            Sizing.resolveEdges(child, width);
            FlexItem item = new FlexItem(
                    child,
                    main,
                    mainBasis,
                    main == HORIZONTAL ? Double.NaN : Layout.width(child, width, width, stretches(child)));
            items.add(item);
            wanted += item.size + main.of(child.margin);
        }
        double mainSize = main == HORIZONTAL ? width : usedHeight(wanted);
        FlexItem.flex(items, mainSize - gaps(mainBasis));
        double crossSize = width;
        if (main == HORIZONTAL) {
            wanted = tallest(items, innerHeight);
            crossSize = usedHeight(wanted);
        }
        for (FlexItem item : items) {
            Layout.run(item.box, spaceOf(item, crossSize, innerHeight));
        }
        justify(mainSize, gap(mainBasis));
        align(crossSize);
        for (Box child : box.children) {
            if (child.isOutOfFlow()) {
                placeStatically(child, mainSize, crossSize);
            }
        }
        if (!children.isEmpty()) {
            box.firstBaseline = children.get(0).y + baseline(children.get(0));
            box.lastBaseline = box.firstBaseline;
        }
        return wanted;
    }

    private double usedHeight(double content) {
        double insets = box.insets().vertical();
        return Math.max(0, Sizing.or(box.height, Sizing.clamp(box, VERTICAL, content + insets, heightBasis)) - insets);
    }

    private double tallest(List<FlexItem> items, double innerHeight) {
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
                    item.columnWidth, item.size, !Double.isNaN(innerHeight) || item.hasDefiniteBasis, innerHeight);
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

    private void justify(double mainSize, double gap) {
        int count = children.size();
        double room = mainSize - gap * (count - 1);
        int autoMargins = 0;
        for (Box child : children) {
            room -= main.size(child) + main.of(child.margin);
            autoMargins += main.autoMargins(child);
        }
        if (room > 0 && autoMargins > 0) {
            for (Box child : children) {
                main.fillAutoMargins(child, Sizing.snap(room / autoMargins) * main.autoMargins(child));
            }
            room = 0;
        }
        String justify = box.style.keyword(Property.JUSTIFY_CONTENT);
        double between = room <= 0
                ? 0
                : switch (justify) {
                    case "space-between" -> count > 1 ? room / (count - 1) : 0;
                    case "space-around" -> room / count;
                    case "space-evenly" -> room / (count + 1);
                    default -> 0;
                };
        double share = room < 0 && (justify.equals("space-around") || justify.equals("space-evenly")) ? 0 : mainShare();
        double cursor = main.start(box.insets()) + Sizing.snap((room - between * (count - 1)) * share);
        for (Box child : children) {
            main.moveTo(child, Sizing.snap(cursor) + main.start(child.margin));
            cursor += main.size(child) + main.of(child.margin) + gap + between;
        }
    }

    private void align(double crossSize) {
        Axis cross = main.cross();
        double ascent = 0;
        for (Box child : children) {
            ascent = alignsBaseline(child) ? Math.max(ascent, child.margin.top() + baseline(child)) : ascent;
        }
        for (Box child : children) {
            double room = crossSize - cross.size(child) - cross.of(child.margin);
            cross.fillAutoMargins(child, room);
            double offset = cross.autoMargins(child) > 0
                    ? 0
                    : alignsBaseline(child)
                            ? ascent - child.margin.top() - baseline(child)
                            : Sizing.snap(room * crossShare(child));
            cross.moveTo(child, cross.start(box.insets()) + offset + cross.start(child.margin));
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
        return switch (box.style.keyword(Property.JUSTIFY_CONTENT)) {
            case "center", "space-around", "space-evenly" -> 0.5;
            case "start" -> 0;
            case "end" -> 1;
            case "flex-end" -> reversed ? 0 : 1;
            default -> reversed ? 1 : 0;
        };
    }

    private double crossShare(Box child) {
        return alignment(child).equals("center") ? 0.5 : alignment(child).endsWith("end") ? 1 : 0;
    }

    private String alignment(Box child) {
        return child.style.is(Property.ALIGN_SELF, "auto")
                ? box.style.keyword(Property.ALIGN_ITEMS)
                : child.style.keyword(Property.ALIGN_SELF);
    }

    private boolean stretches(Box child) {
        return (alignment(child).equals("normal") || alignment(child).equals("stretch"))
                && main.cross().autoMargins(child) == 0;
    }

    private boolean alignsBaseline(Box child) {
        return main == HORIZONTAL && alignment(child).equals("baseline");
    }

    private static double baseline(Box child) {
        return Sizing.or(child.firstBaseline, child.height);
    }

    private double gap(double basis) {
        return Sizing.or(Sizing.resolve(box, main.pick(Property.COLUMN_GAP, Property.ROW_GAP), basis), 0);
    }

    private double gaps(double basis) {
        return gap(basis) * Math.max(0, children.size() - 1);
    }
}
