package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.geometry.Transform;
import java.util.List;

/**
 * What one compositor shows at one moment, as instructions and without pixels.
 *
 * @param layers from back to front
 * @param regions from front to back; a point in none of them belongs to this surface
 * @param nonFastScrollable where a wheel event has to wait for the main thread
 * @param zoom what a pinch has made of the surface; it counts only for a main frame
 */
public record CompositorFrame(
        Size size,
        int backgroundArgb,
        List<LayerQuads> layers,
        List<HitTestRegion> regions,
        List<Rect> nonFastScrollable,
        Transform zoom) {
    @Override
    public String toString() {
        int quads = layers.stream().mapToInt(layer -> layer.quads().size()).sum();
        return "{size: " + size + ", layers: " + layers.size() + ", quads: " + quads + "}";
    }
}
