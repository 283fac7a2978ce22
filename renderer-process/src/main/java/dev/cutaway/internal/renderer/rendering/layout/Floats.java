package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.ArrayList;
import java.util.List;

/** The <a href="https://drafts.csswg.org/css2/#floats">floats</a> that reach into one block, measured from its border box. */
final class Floats {
    /** A float's margin box: {@code edge} is the side that content flows along. */
    record Exclusion(boolean onLeft, double edge, double top, double bottom) {}

    /** The room between the floats. */
    record Band(double left, double right) {
        double width() {
            return Math.max(0, right - left);
        }
    }

    final Exclusions all = new Exclusions();

    /** Those of the block's own content. */
    final List<Exclusion> own = new ArrayList<>();

    private final Band content;

    Floats(Box block, List<Exclusion> inherited) {
        all.addAll(inherited);
        content = new Band(block.insets().left(), block.insets().left() + block.contentWidth());
    }

    static List<Exclusion> moved(List<Exclusion> floats, double x, double y) {
        return floats.isEmpty()
                ? List.of()
                : floats.stream()
                        .map(each -> new Exclusion(each.onLeft, each.edge + x, each.top + y, each.bottom + y))
                        .toList();
    }

    static boolean isOnLeft(Box box) {
        return box.style.is(Property.FLOAT, "left") || box.style.is(Property.FLOAT, "inline-start");
    }

    static boolean clears(Box box, boolean left) {
        return switch (box.style.keyword(Property.CLEAR)) {
            case "none" -> false;
            case "both" -> true;
            case "left", "inline-start" -> left;
            default -> !left;
        };
    }

    /** The lowest edge of those that the box clears. */
    static double clearance(List<Exclusion> floats, Box box) {
        double lowest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < floats.size() && !box.style.is(Property.CLEAR, "none"); i++) {
            lowest = clears(box, floats.get(i).onLeft) ? Math.max(lowest, floats.get(i).bottom) : lowest;
        }
        return lowest;
    }

    /** Puts a sized float <a href="https://drafts.csswg.org/css2/#float-position">as high as it fits</a>, but not above an earlier one. */
    void place(Box box, double highest) {
        double width = box.width + box.margin.horizontal();
        double height = Math.max(0, box.height + box.margin.vertical());
        double top = Math.max(highest, Math.max(all.clearance(box), all.lowestTop()));
        Band band = band(top, height);
        while (width > band.width() && isNarrowed(band)) {
            top = nextEdge(top);
            band = band(top, height);
        }
        boolean onLeft = isOnLeft(box);
        double left = onLeft ? band.left : band.right - width;
        box.x = left + box.margin.left();
        box.y = top + box.margin.top();
        add(List.of(new Exclusion(
                onLeft, onLeft ? left + Math.max(0, width) : Math.min(left, band.right), top, top + height)));
    }

    void add(List<Exclusion> floats) {
        all.addAll(floats);
        own.addAll(floats);
    }

    Band band(double top, double height) {
        double left = content.left;
        double right = content.right;
        for (Exclusion each : all.reaching(top)) {
            if (each.bottom > Math.max(top, each.top) && (each.top <= top || each.top < top + height)) {
                left = each.onLeft ? Math.max(left, each.edge) : left;
                right = each.onLeft ? right : Math.min(right, each.edge);
            }
        }
        return new Band(left, right);
    }

    boolean isNarrowed(Band band) {
        return band.left > content.left || band.right < content.right;
    }

    /** The next place below {@code top} where a float ends. */
    double nextEdge(double top) {
        return all.reaching(top).stream()
                .mapToDouble(Exclusion::bottom)
                .filter(bottom -> bottom > top)
                .min()
                .orElse(top);
    }

    /** How wide a row of floats would like to be, as Chromium adds them up. */
    static final class Row {
        private double left;
        private double right;

        double width() {
            return left + right;
        }

        void clearFor(Box box) {
            left = clears(box, true) ? 0 : left;
            right = clears(box, false) ? 0 : right;
        }

        void add(Box box, double width) {
            left += isOnLeft(box) ? Math.max(0, width) : 0;
            right += isOnLeft(box) ? 0 : Math.max(0, width);
        }

        /** With a box beside it, whose margins may lie under the floats. */
        double beside(Box box, double width) {
            return width - box.margin.horizontal() + inset(left, box.margin.left()) + inset(right, box.margin.right());
        }

        private static double inset(double floats, double margin) {
            return margin > 0 ? Math.max(floats, margin) : floats + margin;
        }
    }
}
