package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** <a href="https://drafts.csswg.org/css-scroll-anchoring/">Keeps what the user looks at in place</a> when content above it changes. Only elements are anchors, never text. */
final class ScrollAnchoring {
    /** A page that changes one of these on the anchor or around it means it to move. */
    private static final Set<Property> SUPPRESSORS = EnumSet.range(Property.POSITION, Property.PADDING_LEFT);

    private final Box scroller;
    private final Rect visible;
    private final BoxTree after;

    private ScrollAnchoring(Box scroller, Point offset, BoxTree after) {
        this.scroller = scroller;
        this.visible = scroller.scrollport().moved(offset);
        this.after = after;
    }

    /** How far a scroller has to scroll down, to show the same as before the new layout. */
    static double adjustment(Box before, Point offset, Box now, BoxTree after) {
        if (offset.y() == 0 || now.style().is(Property.OVERFLOW_ANCHOR, "none")) {
            return 0;
        }
        ScrollAnchoring search = new ScrollAnchoring(before, offset, after);
        Box anchor = search.anchorIn(before);
        Box moved = anchor == null ? null : search.successorOf(anchor);
        if (anchor == null || moved == null || search.isSuppressed(anchor)) {
            return 0;
        }
        return (moved.borderBox().y() - now.borderBox().y())
                - (anchor.borderBox().y() - before.borderBox().y());
    }

    /** The first box that is wholly visible, or else the deepest of the first that is partly so. */
    private @Nullable Box anchorIn(Box parent) {
        for (Box box : parent.children()) {
            if (box.isFragmented()
                    || box.style().isFixed()
                    || box.style().is(Property.OVERFLOW_ANCHOR, "none")
                    || !visible.intersects(box.borderBox())) {
                continue;
            }
            boolean candidate = successorOf(box) != null;
            boolean whollyVisible =
                    box.borderBox().y() >= visible.y() && box.borderBox().bottom() <= visible.bottom();
            Box inner = (candidate && whollyVisible) || box.isScrollContainer() ? null : anchorIn(box);
            if (inner != null) {
                return inner;
            } else if (candidate) {
                return box;
            }
        }
        return null;
    }

    private boolean isSuppressed(Box anchor) {
        for (Box box = anchor; box != null && box != scroller.parent(); box = box.parent()) {
            Box now = successorOf(box);
            for (Property property : SUPPRESSORS) {
                if (now != null && !now.style().get(property).equals(box.style().get(property))) {
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable Box successorOf(Box box) {
        Element element = box.element();
        return element != null && box.isPrincipal() ? after.boxOf(element) : null;
    }
}
