package dev.cutaway.internal.renderer.rendering.compositor;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.rendering.paint.EffectValues;
import dev.cutaway.internal.renderer.rendering.paint.ElementId;
import dev.cutaway.internal.renderer.rendering.paint.HitArea;
import dev.cutaway.internal.renderer.rendering.paint.Layer;
import java.util.List;
import java.util.Map;

/** All that the main thread hands to the compositor. Immutable. */
public record Commit(
        Size size,
        int backgroundArgb,
        List<Layer> layers,
        List<HitArea> hitAreas,
        Map<ElementId, ScrollPosition> scrolls,
        Map<ElementId, EffectValues> effects,
        List<CompositedAnimation> animations) {
    /** A surface with nothing on it. */
    public static Commit blank(Size size) {
        return new Commit(size, 0, List.of(), List.of(), Map.of(), Map.of(), List.of());
    }

    /**
     * A scroll offset as the main thread knows it.
     *
     * @param revision goes up when the main thread itself scrolls; until then, the compositor's own offset is the newer
     */
    public record ScrollPosition(Point offset, int revision) {}
}
