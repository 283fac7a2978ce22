package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Edges;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.InlineItems.Item;
import dev.cutaway.internal.renderer.rendering.layout.InlineItems.Role;
import java.util.ArrayList;
import java.util.List;

/** <a href="https://drafts.csswg.org/css2/#inline-formatting">Breaks a block's inline content into lines</a>, greedily. */
final class InlineLayout {
    private final Box block;

    InlineLayout(Box block) {
        this.block = block;
    }

    ContentWidths contentWidths() {
        return new ContentWidths(
                widest(
                        InlineItems.of(
                                block, 0, atomic -> Layout.contribution(atomic).min()),
                        0),
                widest(
                        InlineItems.of(
                                block, 0, atomic -> Layout.contribution(atomic).max()),
                        Double.POSITIVE_INFINITY));
    }

    /** Returns the height of all lines. */
    double run(double heightBasis) {
        double width = block.contentWidth();
        List<Item> items = InlineItems.of(block, width, atomic -> {
            Sizing.resolveEdges(atomic, width);
            Layout.run(atomic, Space.of(Layout.width(atomic, width, width, false), heightBasis));
            return atomic.width + atomic.margin.horizontal();
        });
        for (Item item : items) {
            item.box().fragments.clear();
        }
        double share = switch (block.style.keyword(Property.TEXT_ALIGN)) {
            case "center", "-webkit-center" -> 0.5;
            case "right", "end", "-webkit-right" -> 1;
            default -> 0;
        };
        Edges insets = block.insets();
        List<Box> open = new ArrayList<>();
        double height = 0;
        for (List<Item> line : lines(items, width)) {
            double left = insets.left() + Sizing.snap(Math.max(0, width - widthOf(line)) * share);
            height += new LineBox(block, line, open).place(left, insets.top() + height);
        }
        return height;
    }

    private static double widest(List<Item> items, double available) {
        double widest = 0;
        for (List<Item> line : lines(items, available)) {
            widest = Math.max(widest, widthOf(line));
        }
        return widest;
    }

    private static List<List<Item>> lines(List<Item> items, double available) {
        List<List<Item>> lines = new ArrayList<>();
        int start = 0;
        int lastChance = 0;
        double used = 0;
        for (int at = 0; at < items.size(); at++) {
            Item item = items.get(at);
            lastChance = item.mayBreakBefore() ? at : lastChance;
            used += item.width();
            boolean overflows =
                    used > available + 1e-6 && item.role() != Role.SPACE && item.width() > 0 && lastChance > start;
            if (overflows || item.role() == Role.BREAK) {
                int end = overflows ? lastChance : at + 1;
                lines.add(trimmed(items.subList(start, end)));
                start = end;
                at = end - 1;
                used = 0;
            }
        }
        if (start < items.size()) {
            lines.add(trimmed(items.subList(start, items.size())));
        }
        return lines;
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
