package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Edges;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A box's edges as its layout left them. Asking for its widths resolves them otherwise, and no new layout may follow. */
record KeptEdges(Box box, Edges margin, Edges border, Edges padding) {
    KeptEdges(Box box) {
        this(box, box.margin, box.border, box.padding);
    }

    /** Runs a measurement that resolves the edges of the box's children, and of what is in its inline boxes. */
    static <T> T around(Box parent, Supplier<T> measurement) {
        List<KeptEdges> kept = new ArrayList<>();
        collect(parent, kept);
        T result = measurement.get();
        kept.forEach(KeptEdges::restore);
        return result;
    }

    private static void collect(Box parent, List<KeptEdges> kept) {
        for (Box child : parent.children) {
            if (child.kind != Box.Kind.TEXT) {
                kept.add(new KeptEdges(child));
            }
            if (child.kind == Box.Kind.INLINE) {
                collect(child, kept);
            }
        }
    }

    void restore() {
        box.margin = margin;
        box.border = border;
        box.padding = padding;
    }
}
