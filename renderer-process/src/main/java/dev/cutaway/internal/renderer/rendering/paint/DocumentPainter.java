package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.geometry.Edges;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.gpu.PaintOp;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.Box;
import dev.cutaway.internal.renderer.rendering.layout.Replaced;
import dev.cutaway.internal.renderer.rendering.style.ComputedStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Walks one document's boxes in <a href="https://drafts.csswg.org/css2/#painting-order">painting order</a>. */
final class DocumentPainter {
    private final PaintArtifact artifact;
    private final PaintedDocument document;
    private final PaintState root;
    private final boolean intoFrames;
    private final PropertyTreeBuilder states;
    private final BoxPainter painter;
    private final @Nullable Box canvasSource;
    private final Map<Box, InputRules> inputRules = new HashMap<>();
    private InputRules aroundFrame = InputRules.NONE;

    DocumentPainter(PaintArtifact artifact, PaintedDocument document, PaintState root, boolean intoFrames) {
        this.artifact = artifact;
        this.document = document;
        this.root = root;
        this.intoFrames = intoFrames;
        this.states = new PropertyTreeBuilder(artifact, document, root);
        this.painter = new BoxPainter(artifact.items);
        this.canvasSource = Canvas.source(document.viewport());
    }

    void paint() {
        Box viewport = document.viewport();
        artifact.documents.put(document, root);
        // The surface's own background is one solid quad, and needs no tiles.
        if (root != PaintState.ROOT) {
            painter.fill(root, viewport.borderBox(), 0, Canvas.argb(viewport));
        }
        addHitArea(states.contents(viewport), viewport.scrollSize().atOrigin(), viewport, null);
        stackingContext(viewport);
        scrollbars(viewport);
    }

    private void stackingContext(Box box) {
        List<Box> stacked = new ArrayList<>();
        collectStacked(box, stacked);
        stacked.sort(Comparator.comparingDouble(DocumentPainter::stackLevel));
        decorations(box);
        int next = 0;
        while (next < stacked.size() && stackLevel(stacked.get(next)) < 0) {
            stackingContext(stacked.get(next++));
        }
        inFlowContent(box);
        for (Box child : stacked.subList(next, stacked.size())) {
            if (isStackingContext(child)) {
                stackingContext(child);
            } else {
                atomically(child);
            }
        }
    }

    private void collectStacked(Box box, List<Box> stacked) {
        for (Box child : box.children()) {
            if (isStacked(child)) {
                stacked.add(child);
            }
            if (!isStackingContext(child)) {
                collectStacked(child, stacked);
            }
        }
    }

    private void atomically(Box box) {
        decorations(box);
        inFlowContent(box);
    }

    private void inFlowContent(Box box) {
        blockBackgrounds(box);
        floats(box);
        foreground(box);
    }

    private void floats(Box box) {
        for (Box child : box.children()) {
            if (isStacked(child)) {
                continue;
            }
            if (child.isFloat()) {
                atomically(child);
            } else if (child.isFragmented() || !(child.isInlineLevel() || child.isItem())) {
                floats(child);
            }
        }
    }

    private void blockBackgrounds(Box box) {
        for (Box child : box.children()) {
            if (!isStacked(child) && !child.isInlineLevel() && !child.isItem() && !child.isFloat()) {
                decorations(child);
                blockBackgrounds(child);
            }
        }
    }

    private void foreground(Box box) {
        if (box.style().isVisible()) {
            painter.content(states.contents(box), box);
            if (box.replaced() instanceof Replaced.Picture picture) {
                artifact.items.add(new DisplayItem(
                        states.contents(box),
                        picture.placeIn(box.contentBox()),
                        new Content.Picture(document.idOf(box), picture.surface())));
            } else if (box.replaced() instanceof Replaced.Pixels canvas) {
                canvas.surface()
                        .ifPresent(surface -> artifact.items.add(new DisplayItem(
                                states.contents(box),
                                box.contentBox().snapped(),
                                new Content.Picture(document.idOf(box), surface))));
            } else if (box.replaced() instanceof Replaced.Svg) {
                int before = artifact.hitAreas.size();
                new SvgPainter(artifact, new PaintArtifact.Origin(document, box), inputRules(box))
                        .paint(states.contents(box), document.pictureOf(box));
                if (document.isInert(box)) {
                    dropHitAreasFrom(before);
                }
            } else if (box.replaced() instanceof Replaced.Frame) {
                frame(box);
            }
        }
        for (Box child : box.children()) {
            if (isStacked(child) || child.isFloat()) {
                continue;
            }
            if (child.isInlineLevel() || child.isItem()) {
                atomically(child);
            } else {
                foreground(child);
            }
        }
        if (!box.isViewport() && box.style().isVisible()) {
            scrollbars(box);
            if (document.showsFocus(box)) {
                painter.focusRing(states.own(box), box);
            }
        }
    }

    private void decorations(Box box) {
        if (box.isViewport() || !box.style().isVisible() || (box.isAnonymous() && !box.isFragmented())) {
            return;
        }
        PaintState state = states.own(box);
        for (Rect rect : box.rects()) {
            if (!box.isAnonymous()) {
                painter.decorations(state, box, rect, box != canvasSource);
            }
            addHitArea(state, rect, box, null);
        }
        if (box.isScrollContainer() && !box.maxScroll().isZero()) {
            Size size = box.scrollSize();
            addHitArea(
                    states.contents(box), size.atOrigin().moved(box.scrollport().origin()), box, null);
        }
    }

    private void frame(Box box) {
        Rect rect = box.contentBox().snapped();
        PaintState state = states.contents(box);
        FrameId remote = document.remoteContent(box);
        PaintedDocument local = intoFrames ? document.localContent(box) : null;
        if (remote != null) {
            artifact.items.add(new DisplayItem(state, rect, new Content.Surface(document.idOf(box), remote)));
            addHitArea(state, rect, box, remote);
        } else if (local != null) {
            int before = artifact.hitAreas.size();
            PaintOp.Push into = new PaintOp.Push(
                    Transform.translation(rect.origin()),
                    Optional.of(rect.size().atOrigin()),
                    0,
                    1);
            DocumentPainter inner = new DocumentPainter(artifact, local, state.then(new PaintState.Baked(into)), true);
            inner.aroundFrame = inputRules(box).insideFrame();
            inner.paint();
            if (ignoresPointer(box)) {
                dropHitAreasFrom(before);
            }
        }
    }

    private void scrollbars(Box box) {
        Rect port = box.scrollport();
        Edges bars = box.scrollbars();
        if (bars.right() > 0) {
            scrollbar(box, new Rect(port.right(), port.y(), bars.right(), port.height()), true);
        }
        if (bars.bottom() > 0) {
            scrollbar(box, new Rect(port.x(), port.bottom(), port.width(), bars.bottom()), false);
        }
    }

    private void scrollbar(Box box, Rect track, boolean vertical) {
        artifact.items.add(new DisplayItem(
                states.own(box), track.snapped(), new Content.Scrollbar(states.scrollOf(box), vertical)));
    }

    private void addHitArea(PaintState state, Rect rect, Box box, @Nullable FrameId child) {
        if (!rect.isEmpty() && !ignoresPointer(box)) {
            artifact.hitAreas.add(new HitArea(state, rect, child, inputRules(box)));
            artifact.hitOrigins.add(new PaintArtifact.Origin(document, box));
        }
    }

    private InputRules inputRules(Box box) {
        InputRules rules = inputRules.get(box);
        if (rules == null) {
            Box parent = box.parent();
            rules = (parent == null ? aroundFrame : inputRules(parent)).within(box, document);
            inputRules.put(box, rules);
        }
        return rules;
    }

    private void dropHitAreasFrom(int first) {
        artifact.hitAreas.subList(first, artifact.hitAreas.size()).clear();
        artifact.hitOrigins.subList(first, artifact.hitOrigins.size()).clear();
    }

    private boolean ignoresPointer(Box box) {
        return box.style().is(Property.POINTER_EVENTS, "none") || document.isInert(box);
    }

    private boolean isStacked(Box box) {
        return box.style().isPositioned() || isStackingContext(box);
    }

    private boolean isStackingContext(Box box) {
        ComputedStyle style = box.style();
        return hasZIndex(box)
                || style.isFixed()
                || box.isTransformed()
                || style.number(Property.OPACITY) < 1
                || document.effectOf(box) != null
                || (box.parent() != null && box.parent().isViewport());
    }

    private static boolean hasZIndex(Box box) {
        return !box.style().is(Property.Z_INDEX, "auto") && (box.style().isPositioned() || box.isItem());
    }

    /** The root and the top layer, which are the viewport's children, stay in their order. */
    private static double stackLevel(Box box) {
        return hasZIndex(box) && !(box.parent() != null && box.parent().isViewport())
                ? box.style().number(Property.Z_INDEX)
                : 0;
    }
}
