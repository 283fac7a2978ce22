package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.ids.FrameId;
import java.util.Optional;

/**
 * A place in a surface where input goes to a child frame, or, with no {@code child}, where the surface itself covers one.
 *
 * @param bounds in the region's own space
 * @param clip in the surface's space
 */
public record HitTestRegion(Optional<FrameId> child, Rect bounds, Transform toSurface, Rect clip) {}
