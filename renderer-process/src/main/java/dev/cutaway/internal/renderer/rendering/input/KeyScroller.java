package dev.cutaway.internal.renderer.rendering.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.input.KeyFollowUp;
import dev.cutaway.internal.protocol.input.KeyScroll;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a key's scroll to the nearest scroller that can move that way, as Chromium's BubblingScroll does. */
public final class KeyScroller {
    private static final double LINE = 40;

    /** Chromium keeps an eighth of the old page in view. */
    private static final double PAGE = 0.875;

    private KeyScroller() {}

    public static Optional<KeyFollowUp> scrollFrom(Element origin, KeyScroll scroll) {
        return FrameView.of(origin.document()).flatMap(view -> scroll(view, origin, scroll));
    }

    static Optional<KeyFollowUp> scroll(FrameView view, @Nullable Element origin, KeyScroll scroll) {
        BoxTree boxes = view.layout(Trigger.BROWSER);
        Box start = origin == null ? null : boxes.boxOf(origin);
        for (Box box = start == null ? boxes.viewport() : start; box != null; box = box.container()) {
            Point before = view.scrolling().offset(box);
            if (box.isScrollContainer()) {
                view.scrolling().scrollTo(box, before.plus(delta(box, scroll)));
                if (!view.scrolling().offset(box).equals(before)) {
                    return Optional.empty();
                }
            }
        }
        Element owner = view.frame().localOwner().orElse(null);
        return owner == null ? Optional.of(new KeyFollowUp.ScrollParent()) : scrollFrom(owner, scroll);
    }

    /** How far a person can scroll a box, which is not at all along an axis whose overflow is hidden. */
    static Point range(Box box) {
        Point max = box.isScrollContainer() ? box.maxScroll() : Point.ZERO;
        return new Point(
                box.style().is(Property.OVERFLOW_X, "hidden") ? 0 : max.x(),
                box.style().is(Property.OVERFLOW_Y, "hidden") ? 0 : max.y());
    }

    private static Point delta(Box scroller, KeyScroll scroll) {
        Point range = range(scroller);
        double page = Math.max(1, Math.floor(scroller.scrollport().height() * PAGE));
        Point wanted = switch (scroll) {
            case LINE_UP -> new Point(0, -LINE);
            case LINE_DOWN -> new Point(0, LINE);
            case LINE_LEFT -> new Point(-LINE, 0);
            case LINE_RIGHT -> new Point(LINE, 0);
            case PAGE_UP -> new Point(0, -page);
            case PAGE_DOWN -> new Point(0, page);
            case TOP -> new Point(0, -range.y());
            case BOTTOM -> new Point(0, range.y());
        };
        return new Point(range.x() > 0 ? wanted.x() : 0, range.y() > 0 ? wanted.y() : 0);
    }
}
