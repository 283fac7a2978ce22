package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.rendering.compositor.PinchZoom;
import dev.cutaway.internal.renderer.rendering.css.Stage;
import java.util.Optional;

/** What a view needs from the widget that draws it. */
public interface ViewWidget {
    /** The size of the local root's viewport. */
    Size size();

    /** What frames of other processes leave in view of that viewport. Nothing, until they have said. */
    Optional<Rect> shownPart();

    boolean hasFocus(FrameView view);

    void focus(FrameView view);

    /** As of the latest frame. Only a main frame is ever zoomed. */
    PinchZoom zoomOf(FrameView view);

    /** Asks for a main frame that redoes at least this stage; {@code CLEAN} asks only for the frame. */
    void invalidate(Stage stage);
}
