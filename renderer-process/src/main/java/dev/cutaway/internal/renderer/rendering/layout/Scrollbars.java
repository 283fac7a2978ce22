package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Edges;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.rendering.css.Property;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays a tree out until each scroll container has the bars that it needs. */
final class Scrollbars {
    /** As in Chromium on a desktop, a scroll bar takes its room from the content. */
    private static final double THICKNESS = 15;
    /** A scroll bar changes the layout that asked for it, which may ask for the other one. */
    private static final int MOST_PASSES = 8;

    /** More than the lines that a bar makes wrap are likely to add. */
    private static final double CLEAR_EXCESS = 200;

    private Scrollbars() {}

    /** The bars of the last layout are tried first, which spares long content a second pass. */
    static void layOut(Box viewport, Size size, Place.Epoch epoch) {
        Set<Box> seen = new HashSet<>();
        for (int pass = 1; ; ) {
            Layout.run(viewport, new Space(size.width(), size.height(), true, size.height()));
            List<Box> scrollers = Placement.run(viewport, epoch);
            Map<Box, Edges> others = new HashMap<>();
            for (Box box : scrollers) {
                if (seen.add(box) && !sureOf(box).equals(box.scrollbars)) {
                    others.put(box, sureOf(box));
                }
            }
            if (others.isEmpty() && pass++ < MOST_PASSES) {
                seen.stream()
                        .filter(box -> !neededBy(box).equals(box.scrollbars))
                        .forEach(box -> others.put(box, neededBy(box)));
            }
            if (others.isEmpty()) {
                return;
            }
            others.forEach((box, bars) -> {
                box.scrollbars = bars;
                LayoutMemo.invalidate(box, box.children.size(), box.children.size());
            });
        }
    }

    /** Of the bars that it has, those that are not themselves the cause of the overflow. */
    private static Edges sureOf(Box box) {
        if (box.scrollbars.equals(Edges.ZERO)) {
            return Edges.ZERO;
        }
        Point excess = box.maxScroll();
        Rect port = box.scrollport();
        double down = excess.y() - Math.min(CLEAR_EXCESS, port.height() + THICKNESS);
        return new Edges(
                0,
                Math.min(box.scrollbars.right(), needs(box, Property.OVERFLOW_Y, down)),
                Math.min(
                        box.scrollbars.bottom(),
                        needs(box, Property.OVERFLOW_X, excess.x() - port.width() - THICKNESS)),
                0);
    }

    private static Edges neededBy(Box box) {
        Point excess = box.maxScroll();
        double right = needs(box, Property.OVERFLOW_Y, excess.y() + box.scrollbars.right());
        // What is too wide is known only once the width is final.
        double across = right == box.scrollbars.right() ? excess.x() : 0;
        return new Edges(0, right, needs(box, Property.OVERFLOW_X, across + box.scrollbars.bottom()), 0);
    }

    private static double needs(Box box, Property overflow, double excess) {
        return switch (box.style.keyword(overflow)) {
            case "scroll" -> THICKNESS;
            case "auto", "visible" -> excess > 0 ? THICKNESS : 0;
            default -> 0;
        };
    }
}
