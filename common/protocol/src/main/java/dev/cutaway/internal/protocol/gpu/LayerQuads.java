package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Transform;
import java.util.List;

/**
 * The visible part of one layer.
 *
 * @param reason why the layer exists
 * @param bounds in the layer's own space, like the quads
 * @param clip in the surface's space
 */
public record LayerQuads(
        String name,
        String reason,
        Rect bounds,
        Transform toSurface,
        Rect clip,
        double opacity,
        List<DrawQuad> quads) {}
