package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.ArrayList;
import java.util.List;

/** One child of a flex container, with its border-box sizes along the main axis. */
final class FlexItem {
    final Box box;
    /** The item's width in a column, where it is known before the height. */
    final double columnWidth;

    final boolean hasDefiniteBasis;
    /** At first the hypothetical size; after {@link #flex}, the final one. */
    double size;

    private final Axis main;
    private final double base;
    private final double min;
    private final double max;

    // https://drafts.csswg.org/css-flexbox-1/#algo-main-item
    FlexItem(Box box, Axis main, double basis, double columnWidth) {
        this.box = box;
        this.main = main;
        this.columnWidth = columnWidth;
        double own = Sizing.or(
                Sizing.size(box, main.size, main, basis),
                main == Axis.HORIZONTAL ? Layout.widthByRatio(box) : Double.NaN);
        double declared = switch (box.style.keyword(Property.FLEX_BASIS)) {
            case "auto" -> own;
            case "0%" -> Double.isNaN(basis) ? basis : main.of(box.border) + main.of(box.padding);
            default -> Sizing.size(box, Property.FLEX_BASIS, main, basis);
        };
        this.hasDefiniteBasis = !Double.isNaN(declared);
        this.base = hasDefiniteBasis ? declared : content().max();
        this.max = Sizing.max(box, main, basis);
        // https://drafts.csswg.org/css-flexbox-1/#min-size-auto
        boolean keepsContent = box.style.is(main.min, "auto") && !box.isScrollContainer();
        this.min = keepsContent
                ? Math.min(Math.min(content().min(), Sizing.or(own, max)), max)
                : Sizing.min(box, main, basis);
        this.size = clamp(base);
    }

    /** Whether that much free room in its line, or lack of it, could change its size or its margins. */
    boolean yieldsTo(double room) {
        return room > 0 ? factor(true) > 0 || main.autoMargins(box) > 0 : room < 0 && factor(false) > 0 && size > min;
    }

    private ContentWidths content() {
        return main == Axis.HORIZONTAL
                ? Layout.contentWidths(box)
                : ContentWidths.ZERO.plus(Layout.measure(box, columnWidth));
    }

    private double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    /** <a href="https://drafts.csswg.org/css-flexbox-1/#resolve-flexible-lengths">Shares out the room</a>. */
    static void flex(List<FlexItem> items, double room) {
        double free = room;
        for (FlexItem item : items) {
            free -= item.size + item.main.of(item.box.margin);
        }
        boolean grow = free > 0;
        List<FlexItem> flexible = new ArrayList<>();
        for (FlexItem item : items) {
            if (item.factor(grow) > 0 && (grow ? item.base <= item.size : item.base >= item.size)) {
                flexible.add(item);
                free += item.size - item.base;
            }
        }
        double initiallyFree = free;
        while (!flexible.isEmpty()) {
            double factors = 0;
            double weights = 0;
            for (FlexItem item : flexible) {
                factors += item.factor(grow);
                weights += item.weight(grow);
            }
            double shared =
                    factors < 1 && Math.abs(initiallyFree * factors) < Math.abs(free) ? initiallyFree * factors : free;
            double[] violations = new double[flexible.size()];
            double violation = 0;
            // Rounding the running total leaves no fraction of the room over.
            double weightSoFar = 0;
            double given = 0;
            for (int i = 0; i < violations.length; i++) {
                FlexItem item = flexible.get(i);
                weightSoFar += item.weight(grow);
                double share = (weights > 0 ? Sizing.round(shared * weightSoFar / weights) : 0) - given;
                given += share;
                double target = item.base + share;
                item.size = item.clamp(target);
                violations[i] = item.size - target;
                violation += violations[i];
            }
            // Those that hit a limit on the side that prevails keep their size; the others go round again.
            List<FlexItem> again = new ArrayList<>();
            for (int i = 0; i < violations.length && violation != 0; i++) {
                FlexItem item = flexible.get(i);
                if (violations[i] * violation <= 0) {
                    again.add(item);
                } else {
                    free -= item.size - item.base;
                }
            }
            flexible = again;
        }
    }

    private double factor(boolean grow) {
        return box.style.number(grow ? Property.FLEX_GROW : Property.FLEX_SHRINK);
    }

    private double weight(boolean grow) {
        return grow ? factor(true) : factor(false) * (base - main.of(box.border) - main.of(box.padding));
    }
}
