package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.gpu.PaintOp;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.Replaced;
import dev.cutaway.internal.renderer.rendering.paint.PaintState.Baked;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Gives each box its paint state. Clips and scrolls follow the containing block, and opacity follows the parent. */
final class PropertyTreeBuilder {
    private final PaintArtifact artifact;
    private final PaintedDocument document;
    private final PaintState root;
    private final Map<Box, PaintState> own = new HashMap<>();
    private final Map<Box, PaintState> contents = new HashMap<>();

    PropertyTreeBuilder(PaintArtifact artifact, PaintedDocument document, PaintState root) {
        this.artifact = artifact;
        this.document = document;
        this.root = root;
    }

    /** The state of the box's own background and border. */
    PaintState own(Box box) {
        PaintState state = own.get(box);
        if (state == null) {
            Box container = box.container();
            state = container == null ? root : withEffect(box, outer(box, container));
            own.put(box, state);
        }
        return state;
    }

    /** The state of what is inside the box. */
    PaintState contents(Box box) {
        PaintState state = contents.get(box);
        if (state == null) {
            state = own(box);
            if (box.isViewport() || (box.isScrollContainer() && !box.maxScroll().isZero())) {
                state = state.then(scrollOf(box));
                artifact.scrollers.put(document.idOf(box), new PaintArtifact.Origin(document, box));
            } else if (box.clips() || isRoundedPicture(box)) {
                state = state.then(Baked.clip(
                        box.scrollport().snapped(),
                        Math.max(0, BoxPainter.radius(box) - box.border().top())));
            }
            contents.put(box, state);
        }
        return state;
    }

    PaintState.Scroll scrollOf(Box box) {
        Point max = box.maxScroll();
        return new PaintState.Scroll(
                document.idOf(box),
                box.scrollport(),
                max,
                new Point(
                        box.style().is(Property.OVERFLOW_X, "hidden") ? 0 : max.x(),
                        box.style().is(Property.OVERFLOW_Y, "hidden") ? 0 : max.y()));
    }

    /** Images and frames are cut to their corners whatever {@code overflow} says. */
    private static boolean isRoundedPicture(Box box) {
        return (box.replaced() instanceof Replaced.Image || box.replaced() instanceof Replaced.Frame)
                && BoxPainter.radius(box) > 0;
    }

    private PaintState outer(Box box, Box container) {
        PaintState state = box.style().isFixed() && container.isViewport()
                ? root.then(new PaintState.Pinned(document.idOf(box), scrollOf(container)))
                : contents(container);
        for (Box skipped = box.parent(); skipped != null && skipped != container; skipped = skipped.parent()) {
            state = withEffect(skipped, state);
        }
        return state;
    }

    private PaintState withEffect(Box box, PaintState outer) {
        EffectValues effect = document.effectOf(box);
        if (effect != null) {
            artifact.animatable.put(document.idOf(box), new PaintArtifact.Origin(document, box));
            LayerReason reason = effect.curves().isEmpty() ? LayerReason.WILL_CHANGE : LayerReason.ANIMATED;
            return outer.then(new PaintState.Effect(
                    document.idOf(box), reason, box.borderBox().size(), box.transformOrigin()));
        }
        double opacity = box.style().number(Property.OPACITY);
        return opacity < 1 || box.isTransformed()
                ? outer.then(new Baked(new PaintOp.Push(box.transform(), Optional.empty(), 0, opacity)))
                : outer;
    }
}
