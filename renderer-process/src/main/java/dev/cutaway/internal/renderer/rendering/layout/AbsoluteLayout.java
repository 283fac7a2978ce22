package dev.cutaway.internal.renderer.rendering.layout;

import static dev.cutaway.internal.renderer.rendering.layout.Axis.HORIZONTAL;
import static dev.cutaway.internal.renderer.rendering.layout.Axis.VERTICAL;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.rendering.css.Property;

/** <a href="https://drafts.csswg.org/css-position-3/#abspos-layout">Sizes and places an absolute or fixed box</a>. */
final class AbsoluteLayout {
    /**
     * The stretch of one axis that the box may use.
     *
     * @param share how much of the spare room goes before the box
     * @param pinned whether both ends are set by insets
     */
    private record Span(double start, double size, double share, boolean pinned) {}

    private AbsoluteLayout() {}

    /** Returns the border box. {@code staticPosition} is where the box would have been in the flow. */
    static Rect run(Box box, Rect container, Point staticPosition) {
        Sizing.resolveEdges(box, container.width());
        Point home = staticPosition.minus(container.origin());
        Span across = span(
                Sizing.resolve(box, Property.LEFT, container.width()),
                Sizing.resolve(box, Property.RIGHT, container.width()),
                container.width(),
                home.x(),
                box.staticAnchor.x());
        Span down = span(
                Sizing.resolve(box, Property.TOP, container.height()),
                Sizing.resolve(box, Property.BOTTOM, container.height()),
                container.height(),
                home.y(),
                box.staticAnchor.y());
        boolean stretches = box.kind != Box.Kind.REPLACED;
        double width = Layout.width(box, across.size, container.width(), across.pinned && stretches);
        double height = down.pinned && stretches && box.style.is(Property.HEIGHT, "auto")
                ? Sizing.clamp(box, VERTICAL, down.size - box.margin.vertical(), container.height())
                : Double.NaN;
        Layout.run(box, new Space(width, height, true, container.height()));
        return new Rect(offset(box, HORIZONTAL, across), offset(box, VERTICAL, down), box.width, box.height)
                .moved(container.origin());
    }

    private static Span span(double start, double end, double size, double home, double anchor) {
        if (Double.isNaN(start) && Double.isNaN(end)) {
            double room = anchor == 0 ? size - home : anchor == 1 ? home : 2 * Math.min(home, size - home);
            return new Span(home - room * anchor, room, anchor, false);
        }
        double from = Sizing.or(start, 0);
        return new Span(from, size - from - Sizing.or(end, 0), Double.isNaN(start) ? 1 : 0, !Double.isNaN(start + end));
    }

    private static double offset(Box box, Axis axis, Span span) {
        double room = span.size - axis.size(box) - axis.of(box.margin);
        if (span.pinned) {
            axis.fillAutoMargins(box, room);
        }
        return span.start + Sizing.snap(room * span.share) + axis.start(box.margin);
    }
}
