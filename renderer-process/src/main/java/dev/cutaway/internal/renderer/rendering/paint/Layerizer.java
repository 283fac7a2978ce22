package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.gpu.PaintOp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Groups display items into layers after painting, as Chromium's PaintArtifactCompositor does. */
final class Layerizer {
    private static final Content POP = new Content.Drawing(new PaintOp.Pop());

    private final List<Layer> layers = new ArrayList<>();
    private final Set<PaintState> used = new HashSet<>();

    // The layer being filled, and the baked steps that its record has pushed.
    private final List<Content> contents = new ArrayList<>();
    private final List<PaintState> pushed = new ArrayList<>();
    private PaintState space = PaintState.ROOT;
    private Rect bounds = Rect.EMPTY;

    private Layerizer() {}

    static List<Layer> layerize(List<DisplayItem> items, ElementId viewport) {
        Layerizer layerizer = new Layerizer();
        for (DisplayItem item : items) {
            layerizer.add(item, viewport);
        }
        layerizer.finishLayer(viewport);
        return List.copyOf(layerizer.layers);
    }

    private void add(DisplayItem item, ElementId viewport) {
        if (item.content() instanceof Content.Foreign foreign) {
            finishLayer(viewport);
            layers.add(layerOf(foreign, item));
            return;
        }
        List<PaintState> baked = new ArrayList<>();
        Rect reach = item.bounds();
        PaintState state = item.state();
        for (PaintState parent = state.parent();
                parent != null && state.step() instanceof PaintState.Baked step;
                parent = state.parent()) {
            baked.add(0, state);
            reach = step.push()
                    .transform()
                    .map(reach.intersection(step.push().clip().orElse(Rect.UNBOUNDED)));
            state = parent;
        }
        if (reach.isEmpty()) {
            return;
        }
        if (state != space) {
            finishLayer(viewport);
            space = state;
        }
        switchTo(baked);
        contents.add(item.content());
        bounds = bounds.union(reach);
    }

    private static Layer layerOf(Content.Foreign foreign, DisplayItem item) {
        if (foreign instanceof Content.Scrollbar bar) {
            return new Layer(
                    bar.scroll().element(), LayerReason.SCROLLBAR, item.state(), item.bounds(), List.of(foreign));
        }
        ElementId owner =
                foreign instanceof Content.Surface surface ? surface.owner() : ((Content.Picture) foreign).owner();
        return new Layer(owner, LayerReason.OTHER_PROCESS, item.state(), item.bounds(), List.of(foreign));
    }

    private void switchTo(List<PaintState> baked) {
        while (pushed.size() > baked.size() || !pushed.equals(baked.subList(0, pushed.size()))) {
            pushed.remove(pushed.size() - 1);
            contents.add(POP);
        }
        while (pushed.size() < baked.size()) {
            PaintState next = baked.get(pushed.size());
            pushed.add(next);
            contents.add(new Content.Drawing(((PaintState.Baked) next.step()).push()));
        }
    }

    private void finishLayer(ElementId viewport) {
        if (contents.isEmpty()) {
            return;
        }
        switchTo(List.of());
        PaintState.Composited step = space.step() instanceof PaintState.Composited composited ? composited : null;
        LayerReason reason = step != null && used.add(space) ? step.reason() : LayerReason.OVERLAP;
        layers.add(new Layer(step == null ? viewport : step.element(), reason, space, bounds, List.copyOf(contents)));
        contents.clear();
        bounds = Rect.EMPTY;
    }
}
