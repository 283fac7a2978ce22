package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.ids.FrameId;

/**
 * A place on the screen, and the frame whose surface takes input there.
 *
 * @param bounds in the region's own space
 * @param clip on the screen
 */
public record HitTestTarget(
        FrameId frame, Rect bounds, Transform regionToScreen, Rect clip, Transform surfaceToScreen) {
    public boolean contains(Point onScreen) {
        return clip.contains(onScreen)
                && regionToScreen
                        .inverse()
                        .filter(inverse -> bounds.contains(inverse.map(onScreen)))
                        .isPresent();
    }
}
