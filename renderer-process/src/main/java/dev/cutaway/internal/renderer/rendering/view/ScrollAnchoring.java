package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.internal.renderer.rendering.style.ComputedStyle;
import dev.cutaway.internal.renderer.rendering.style.StyleEngine;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** <a href="https://drafts.csswg.org/css-scroll-anchoring/">Keeps what the user looks at in place</a> when content above it changes. Only elements are anchors, never text. */
final class ScrollAnchoring {
    /** A page that changes one of these on the anchor or around it means it to move. */
    private static final Set<Property> SUPPRESSORS = EnumSet.range(Property.POSITION, Property.PADDING_LEFT);

    private final Rect visible;
    private final StyleEngine styles;

    /**
     * What a scroller showed before a layout.
     *
     * @param distance how far below the scroller's top the element was
     * @param styles those of the element and the ones around it
     */
    record Anchor(Element element, double distance, Map<Element, ComputedStyle> styles) {
        /** How far the scroller has to scroll down, to show the same after the layout. */
        double adjustment(Box scroller, BoxTree boxes) {
            Box moved = boxes.boxOf(element);
            if (moved == null || scroller.style().is(Property.OVERFLOW_ANCHOR, "none") || isSuppressed(boxes)) {
                return 0;
            }
            return moved.borderBox().y() - scroller.borderBox().y() - distance;
        }

        private boolean isSuppressed(BoxTree boxes) {
            return styles.entrySet().stream().anyMatch(before -> {
                Box now = boxes.boxOf(before.getKey());
                return now != null
                        && SUPPRESSORS.stream().anyMatch(property -> now.style().differs(before.getValue(), property));
            });
        }
    }

    private ScrollAnchoring(Rect visible, StyleEngine styles) {
        this.visible = visible;
        this.styles = styles;
    }

    /** The boxes are those of the last layout, and the styles those for the next. */
    static @Nullable Anchor choose(Box scroller, Point offset, StyleEngine styles) {
        Box anchor = offset.y() == 0
                ? null
                : new ScrollAnchoring(scroller.scrollport().moved(offset), styles).anchorIn(scroller);
        if (anchor == null) {
            return null;
        }
        Map<Element, ComputedStyle> around = new HashMap<>();
        for (Box box = anchor; box != null && box != scroller.parent(); box = box.parent()) {
            if (box.isPrincipal()) {
                around.put(Objects.requireNonNull(box.element()), box.style());
            }
        }
        return new Anchor(
                Objects.requireNonNull(anchor.element()),
                anchor.borderBox().y() - scroller.borderBox().y(),
                around);
    }

    /** The first box that is wholly visible, or else the deepest of the first that is partly so. */
    private @Nullable Box anchorIn(Box parent) {
        for (Box box : parent.childrenReaching(visible.y())) {
            if (box.isFragmented()
                    || box.style().isFixed()
                    || box.style().is(Property.OVERFLOW_ANCHOR, "none")
                    || !visible.intersects(box.borderBox())) {
                continue;
            }
            boolean candidate = staysRendered(box);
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

    private boolean staysRendered(Box box) {
        Element element = box.element();
        ComputedStyle style = element != null && box.isPrincipal() ? styles.rendered(element, "") : null;
        return style != null
                && !style.display().equals("none")
                && !style.display().equals("contents");
    }
}
