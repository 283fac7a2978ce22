package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.gpu.PaintOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node of the property tree: the transforms, clips, fades and scrolls that apply to a display item, innermost first.
 * Chromium keeps a tree for each of the four; one is enough here. Compared by identity.
 */
public final class PaintState {
    public static final PaintState ROOT = new PaintState(null, Baked.transform(Transform.IDENTITY));

    public sealed interface Step {}

    /** Something that only painting again can change, so it is rastered into the layer. */
    public record Baked(PaintOp.Push push) implements Step {
        static Baked transform(Transform transform) {
            return new Baked(new PaintOp.Push(transform, Optional.empty(), 0, 1));
        }

        static Baked clip(Rect clip, double radius) {
            return new Baked(new PaintOp.Push(Transform.IDENTITY, Optional.of(clip), radius, 1));
        }
    }

    /** Something that the compositor changes by itself, so what is below it needs a layer. */
    public sealed interface Composited extends Step {
        ElementId element();

        LayerReason reason();
    }

    /** {@code userMax} is zero along an axis that only scripts may scroll. */
    public record Scroll(ElementId element, Rect port, Point max, Point userMax) implements Composited {
        @Override
        public LayerReason reason() {
            return LayerReason.SCROLLS;
        }
    }

    /** An element's transform and opacity. */
    public record Effect(ElementId element, LayerReason reason, Size size, Point origin) implements Composited {}

    /** A fixed box. It does not move with {@code viewport}, though a wheel over it scrolls that. */
    public record Pinned(ElementId element, Scroll viewport) implements Composited {
        @Override
        public LayerReason reason() {
            return LayerReason.FIXED;
        }
    }

    private final @Nullable PaintState parent;
    private final Step step;

    private PaintState(@Nullable PaintState parent, Step step) {
        this.parent = parent;
        this.step = step;
    }

    PaintState then(Step inner) {
        return new PaintState(this, inner);
    }

    @Nullable
    PaintState parent() {
        return parent;
    }

    Step step() {
        return step;
    }

    /** The scrollers that get a turn at a wheel event here, innermost first. */
    public List<Scroll> scrollChain() {
        List<Scroll> chain = new ArrayList<>();
        for (PaintState state = this; state != null; state = state.parent) {
            if (state.step instanceof Scroll scroll) {
                chain.add(scroll);
            } else if (state.step instanceof Pinned pinned) {
                chain.add(pinned.viewport);
            }
        }
        return chain;
    }
}
