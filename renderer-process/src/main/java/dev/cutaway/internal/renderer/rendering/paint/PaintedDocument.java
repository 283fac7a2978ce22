package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.svg.SvgNode;
import org.jspecify.annotations.Nullable;

/** What painting needs to know of a document, beyond its boxes. */
public interface PaintedDocument {
    Box viewport();

    ElementId idOf(Box box);

    Point scrollOffset(Box scroller);

    /** Null unless the compositor animates the box, or {@code will-change} says that it may. */
    @Nullable
    EffectValues effectOf(Box box);

    /** Whether a listener on this box's element, or on the window for the viewport, may cancel events of this type. */
    boolean mayCancel(Box box, String type);

    boolean showsFocus(Box box);

    /** What the box of an outermost {@code <svg>} shows. */
    SvgNode pictureOf(Box svg);

    /** The document in an iframe's box, if this process draws it. */
    @Nullable
    PaintedDocument localContent(Box iframe);

    /** The frame in an iframe's box, if another process draws it. */
    @Nullable
    FrameId remoteContent(Box iframe);

    boolean isInert(Box box);
}
