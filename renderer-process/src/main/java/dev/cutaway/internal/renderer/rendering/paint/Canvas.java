package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import org.jspecify.annotations.Nullable;

/** <a href="https://drafts.csswg.org/css-backgrounds-3/#special-backgrounds">The background of the whole page</a>. */
final class Canvas {
    private Canvas() {}

    static int argb(Box viewport) {
        Box source = source(viewport);
        return source == null ? 0 : source.style().argb(Property.BACKGROUND_COLOR);
    }

    /** The root's box, or the body's if the root has no background. */
    static @Nullable Box source(Box viewport) {
        Box root = viewport.children().isEmpty() ? null : viewport.children().get(0);
        if (root == null || root.style().argb(Property.BACKGROUND_COLOR) >>> 24 != 0) {
            return root;
        }
        for (Box child : root.children()) {
            if (child.isPrincipal()
                    && child.element() != null
                    && child.element().localName().equals("body")) {
                return child;
            }
        }
        return root;
    }
}
