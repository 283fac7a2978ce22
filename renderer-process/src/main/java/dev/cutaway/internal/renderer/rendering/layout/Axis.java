package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Edges;
import dev.cutaway.internal.renderer.rendering.css.Property;

/** The properties of one direction, so that an algorithm is written once for both. */
enum Axis {
    HORIZONTAL(Property.WIDTH, Property.MIN_WIDTH, Property.MAX_WIDTH),
    VERTICAL(Property.HEIGHT, Property.MIN_HEIGHT, Property.MAX_HEIGHT);

    final Property size;
    final Property min;
    final Property max;

    Axis(Property size, Property min, Property max) {
        this.size = size;
        this.min = min;
        this.max = max;
    }

    Axis cross() {
        return pick(VERTICAL, HORIZONTAL);
    }

    double of(Edges edges) {
        return this == HORIZONTAL ? edges.horizontal() : edges.vertical();
    }

    double start(Edges edges) {
        return this == HORIZONTAL ? edges.left() : edges.top();
    }

    double end(Edges edges) {
        return of(edges) - start(edges);
    }

    double size(Box box) {
        return this == HORIZONTAL ? box.width : box.height;
    }

    boolean startMarginIsAuto(Box box) {
        return box.style.is(pick(Property.MARGIN_LEFT, Property.MARGIN_TOP), "auto");
    }

    boolean endMarginIsAuto(Box box) {
        return box.style.is(pick(Property.MARGIN_RIGHT, Property.MARGIN_BOTTOM), "auto");
    }

    int autoMargins(Box box) {
        return (startMarginIsAuto(box) ? 1 : 0) + (endMarginIsAuto(box) ? 1 : 0);
    }

    /** Gives each automatic margin of this axis its share of the free room. */
    void fillAutoMargins(Box box, double room) {
        if (room <= 0 || autoMargins(box) == 0) {
            return;
        }
        double start = !startMarginIsAuto(box) ? 0 : Sizing.snap(room / autoMargins(box));
        box.margin = box.margin.plus(pick(new Edges(0, room - start, 0, start), new Edges(start, 0, room - start, 0)));
    }

    void moveTo(Box box, double offset) {
        if (this == HORIZONTAL) {
            box.x = offset;
        } else {
            box.y = offset;
        }
    }

    <T> T pick(T horizontal, T vertical) {
        return this == HORIZONTAL ? horizontal : vertical;
    }
}
