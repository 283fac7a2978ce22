package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import java.util.List;

/**
 * What one compositor shows at one moment, as instructions and without pixels.
 *
 * @param layers from back to front
 * @param regions from front to back; a point in none of them belongs to this surface
 * @param nonFastScrollable where a wheel event has to wait for the main thread
 */
public record CompositorFrame(
        Size size,
        int backgroundArgb,
        List<LayerQuads> layers,
        List<HitTestRegion> regions,
        List<Rect> nonFastScrollable) {
    @Override
    public String toString() {
        int quads = layers.stream().mapToInt(layer -> layer.quads().size()).sum();
        return "{size: " + size + ", layers: " + layers.size() + ", quads: " + quads + "}";
    }
}
