package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.InlineItems.Item;
import dev.cutaway.internal.renderer.rendering.layout.InlineItems.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** <a href="https://drafts.csswg.org/css2/#inline-formatting">Breaks a block's inline content into lines</a>, greedily. */
final class InlineLayout {
    private final Box block;

    private final Floats floats;

    /** The inline boxes that began on an earlier line. */
    private final List<Box> open = new ArrayList<>();

    /** Floats that did not fit on their line, and go below it. */
    private final List<Box> waiting = new ArrayList<>();

    /** The floats before this item are placed or waiting. */
    private int floatsDone;

    private double top;

    InlineLayout(Box block, Floats floats) {
        this.block = block;
        this.floats = floats;
        this.top = block.insets().top();
    }

    static ContentWidths contentWidths(Box block) {
        return new ContentWidths(
                widest(block, ContentWidths::min, 0), widest(block, ContentWidths::max, Double.POSITIVE_INFINITY));
    }

    /** Returns the height of all lines. */
    double run(double heightBasis) {
        double width = block.contentWidth();
        forgetLines(block);
        List<Item> items = InlineItems.of(block, width, atomic -> Layout.shrinkToFit(atomic, width, heightBasis));
        for (Item item : items) {
            if (item.role() == Role.FLOAT) {
                Layout.shrinkToFit(item.box(), width, heightBasis);
            }
        }
        for (int start = 0; start < items.size(); ) {
            start = placeLine(items, start);
            waiting.forEach(box -> floats.place(box, top));
            waiting.clear();
            Item last = items.get(start - 1);
            top = last.role() == Role.BREAK ? Math.max(top, floats.all.clearance(last.box())) : top;
        }
        return top - block.insets().top();
    }

    private static void forgetLines(Box parent) {
        for (Box child : parent.children) {
            child.fragments.clear();
            child.raise = Double.NaN;
            if (child.kind == Box.Kind.INLINE) {
                forgetLines(child);
            }
        }
    }

    /** Finds the first gap between the floats that holds a line, and returns where the next line starts. */
    private int placeLine(List<Item> items, int start) {
        double height = 0;
        while (true) {
            Floats.Band band = floats.band(top, height);
            int end = lineEnd(items, start, band.width());
            if (placeNextFloat(items, start, end, band)) {
                continue;
            }
            List<Item> content = trimmed(items.subList(start, end));
            LineBox line = new LineBox(block, content, open);
            double room = band.width() - widthOf(content);
            if (room < -1e-6 && line.height() > 0 && floats.isNarrowed(band)) {
                top = floats.nextEdge(top);
                height = 0;
            } else if (line.height() > height
                    && !floats.band(top, line.height()).equals(band)) {
                height = line.height();
            } else {
                line.place(band.left() + Sizing.snap(Math.max(0, room) * share()), top);
                top += line.height();
                return end;
            }
        }
    }

    /** Returns whether the line had a float to place, after which it must be broken anew. */
    private boolean placeNextFloat(List<Item> items, int start, int end, Floats.Band band) {
        for (int at = Math.max(start, floatsDone); at < end; at++) {
            Box box = items.get(at).box();
            if (items.get(at).role() == Role.FLOAT) {
                floatsDone = at + 1;
                double used = widthOf(trimmed(items.subList(start, at)));
                boolean fits =
                        used + box.width + box.margin.horizontal() <= band.width() && floats.all.clearance(box) <= top;
                if (waiting.isEmpty() && (used == 0 || fits)) {
                    floats.place(box, top);
                } else {
                    waiting.add(box);
                }
                return true;
            }
        }
        return false;
    }

    private double share() {
        return switch (block.style.keyword(Property.TEXT_ALIGN)) {
            case "center", "-webkit-center" -> 0.5;
            case "right", "end", "-webkit-right" -> 1;
            default -> 0;
        };
    }

    private static double widest(Box block, ToDoubleFunction<ContentWidths> which, double available) {
        ToDoubleFunction<Box> asked = box -> which.applyAsDouble(Layout.contribution(box));
        List<Item> items = InlineItems.of(block, 0, asked);
        double widest = 0;
        for (int start = 0; start < items.size(); ) {
            int end = lineEnd(items, start, available);
            List<Item> line = trimmed(items.subList(start, end));
            Floats.Row row = new Floats.Row();
            for (Item item : line) {
                if (item.role() == Role.FLOAT) {
                    row.clearFor(item.box());
                    row.add(item.box(), asked.applyAsDouble(item.box()));
                    widest = Math.max(widest, available == 0 ? asked.applyAsDouble(item.box()) : row.width());
                }
            }
            widest = Math.max(widest, widthOf(line) + (available == 0 ? 0 : row.width()));
            start = end;
        }
        return widest;
    }

    private static int lineEnd(List<Item> items, int start, double available) {
        int lastChance = start;
        double used = 0;
        for (int at = start; at < items.size(); at++) {
            Item item = items.get(at);
            lastChance = item.mayBreakBefore() && used > 0 ? at : lastChance;
            used += item.width();
            if (used > available + 1e-6 && item.role() != Role.SPACE && item.width() > 0 && lastChance > start) {
                return lastChance;
            }
            if (item.role() == Role.BREAK) {
                return at + 1;
            }
        }
        return items.size();
    }

    private static List<Item> trimmed(List<Item> line) {
        List<Item> kept = new ArrayList<>(line);
        for (int at = kept.size() - 1;
                at >= 0 && kept.get(at).role() != Role.WORD && kept.get(at).role() != Role.ATOMIC;
                at--) {
            if (kept.get(at).role() == Role.SPACE) {
                kept.remove(at);
            }
        }
        return kept;
    }

    /** Each run of one text is rounded up to a layout unit, as {@link LineBox} does. */
    private static double widthOf(List<Item> line) {
        double width = 0;
        for (int at = 0; at < line.size(); at++) {
            width += line.get(at).width();
            if (at + 1 == line.size() || line.get(at + 1).box() != line.get(at).box()) {
                width = Sizing.snapUp(width);
            }
        }
        return width;
    }
}
