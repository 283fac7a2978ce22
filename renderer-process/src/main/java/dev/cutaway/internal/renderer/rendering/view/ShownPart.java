package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.rendering.layout.Box;

/** How much of a box the boxes and the frames around it leave in view. */
public final class ShownPart {
    private ShownPart() {}

    /** Empty for an element that is not rendered. */
    public static Rect of(Element element) {
        FrameView frame = FrameView.of(element.document()).orElse(null);
        Box box = frame == null ? null : frame.layout(Trigger.BROWSER).boxOf(element);
        return frame == null || box == null ? Rect.EMPTY : of(frame, box);
    }

    /** Measured from the corner of the box's content. */
    public static Rect of(FrameView frame, Box box) {
        Rect content = box.contentBox();
        Rect part = frame.scrolling().toViewport(box).map(content).intersection(ofViewport(frame));
        for (Box outer = box.container(); outer != null; outer = outer.container()) {
            if (outer.isViewport() || outer.clips()) {
                part = part.intersection(frame.scrolling().toViewport(outer).map(outer.scrollport()));
            }
        }
        Rect shown = part;
        return frame.scrolling()
                .toViewport(box)
                .inverse()
                .filter(unused -> !shown.isEmpty() && box.style().isVisible())
                .map(inverse -> inverse.map(shown).intersection(content).moved(new Point(-content.x(), -content.y())))
                .orElse(Rect.EMPTY);
    }

    /** False until a frame's parent in another process has answered. */
    public static boolean isKnown(FrameView frame) {
        return frame.widget().shownPart().isPresent();
    }

    public static Rect ofViewport(FrameView frame) {
        return frame.frame()
                .localOwner()
                .map(ShownPart::of)
                .or(frame.widget()::shownPart)
                .orElse(Rect.EMPTY);
    }
}
