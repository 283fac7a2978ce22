package dev.cutaway.internal.renderer.rendering.compositor;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.gpu.CompositorFrame;
import dev.cutaway.internal.protocol.gpu.DrawQuad;
import dev.cutaway.internal.protocol.gpu.HitTestRegion;
import dev.cutaway.internal.protocol.gpu.LayerQuads;
import dev.cutaway.internal.renderer.rendering.css.Curve;
import dev.cutaway.internal.renderer.rendering.paint.Content;
import dev.cutaway.internal.renderer.rendering.paint.EffectValues;
import dev.cutaway.internal.renderer.rendering.paint.ElementId;
import dev.cutaway.internal.renderer.rendering.paint.Geometry;
import dev.cutaway.internal.renderer.rendering.paint.Geometry.Placed;
import dev.cutaway.internal.renderer.rendering.paint.HitArea;
import dev.cutaway.internal.renderer.rendering.paint.Layer;
import dev.cutaway.internal.renderer.rendering.paint.PaintState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The compositor's copy of the page: the latest commit, and the scrolling that has happened since. */
final class LayerTree {
    private static final int TRACK = 0xfffcfcfc;
    private static final int THUMB = 0xff8b8b8b;
    private static final double NEGLIGIBLE = 1e-6;

    final AnimationHost animations = new AnimationHost();
    private final TileManager tiles = new TileManager();
    private final Map<ElementId, Point> offsets = new HashMap<>();
    private PinchZoom zoom = PinchZoom.NONE;
    private Commit commit = Commit.blank(Size.DEFAULT_FRAME);

    /** What a scroll did: which scroller moved where, if any did, and what is left for the parent frame. */
    record Scrolled(@Nullable ElementId scroller, Point offset, Point unused) {}

    TileManager tiles() {
        return tiles;
    }

    void activate(Commit next) {
        offsets.keySet().retainAll(next.scrolls().keySet());
        next.scrolls().forEach((scroller, position) -> {
            Commit.ScrollPosition before = commit.scrolls().get(scroller);
            if (before == null || before.revision() != position.revision()) {
                offsets.put(scroller, position.offset());
            }
        });
        tiles.update(next.layers());
        animations.activate(next.animations());
        commit = next;
        zoom = zoom.moved(Point.ZERO, next.size());
    }

    boolean isAnimating(double now) {
        for (EffectValues effect : commit.effects().values()) {
            for (Curve curve : effect.curves()) {
                if (now < curve.timing().changesUntil()) {
                    return true;
                }
            }
        }
        return false;
    }

    @Nullable
    HitArea areaAt(Point point, double now) {
        int index = geometry(now).topmost(commit.hitAreas(), commit.hitAreas().size(), point);
        return index < 0 ? null : commit.hitAreas().get(index);
    }

    Map<ElementId, Point> offsets() {
        return offsets;
    }

    PinchZoom zoom() {
        return zoom;
    }

    void pinch(double factor, Point anchor) {
        zoom = zoom.scaled(factor, anchor, commit.size());
    }

    /** Brings a point that the zoom hides to the middle of the screen. */
    void showZoomed(Point point) {
        Rect shown = zoom.shown(commit.size());
        if (!shown.contains(point)) {
            zoom = zoom.moved(point.minus(shown.centre()), commit.size());
        }
    }

    /** A scroller that takes a scroll. The outermost is the widget's viewport, in which a zoomed view moves first. */
    record Latch(PaintState.Scroll scroller, boolean outermost) {}

    /** The innermost scroller under the point that can move that way, or else the outermost. */
    @Nullable
    Latch latch(Point point, Point delta, double now) {
        HitArea area = areaAt(point, now);
        List<PaintState.Scroll> chain = area == null ? List.of() : area.state().scrollChain();
        for (int i = 0; i < chain.size(); i++) {
            Latch latch = new Latch(chain.get(i), i == chain.size() - 1);
            if (latch.outermost || canMove(latch, delta)) {
                return latch;
            }
        }
        return null;
    }

    boolean canMove(Latch latch, Point delta) {
        return !destination(latch.scroller, delta)
                .minus(offsetOf(latch.scroller))
                .isZero();
    }

    /** Gives the whole delta to one scroller, unless that cannot move at all. */
    Scrolled scroll(Latch latch, Point delta) {
        PinchZoom before = zoom;
        zoom = latch.outermost ? zoom.moved(delta, commit.size()) : zoom;
        Point rest = delta.minus(zoom.offset().minus(before.offset()));
        if (rest.length() < NEGLIGIBLE || !canMove(latch, rest)) {
            return new Scrolled(null, Point.ZERO, rest);
        }
        Point to = destination(latch.scroller, rest);
        offsets.put(latch.scroller.element(), to);
        return new Scrolled(latch.scroller.element(), to, Point.ZERO);
    }

    private Point destination(PaintState.Scroll scroller, Point delta) {
        Point allowed = new Point(
                scroller.userMax().x() > 0 ? delta.x() : 0, scroller.userMax().y() > 0 ? delta.y() : 0);
        return offsetOf(scroller).plus(allowed).clampedTo(scroller.max());
    }

    private Point offsetOf(PaintState.Scroll scroller) {
        return offsets.getOrDefault(scroller.element(), Point.ZERO).clampedTo(scroller.max());
    }

    CompositorFrame frameAt(double now) {
        Geometry geometry = geometry(now);
        Rect surface = zoom.shown(commit.size());
        List<LayerQuads> drawn = new ArrayList<>();
        // Tiles are rastered larger for a zoom, so that text stays sharp.
        double detail = Math.ceil(zoom.scale());
        tiles.beginFrame(detail);
        for (Layer layer : commit.layers()) {
            Placed placed = geometry.of(layer.space());
            Rect clip = placed.clip().intersection(surface);
            Rect visible = placed.toSurface()
                    .inverse()
                    .map(inverse -> inverse.map(clip))
                    .orElse(Rect.EMPTY);
            if (visible.intersects(layer.bounds())) {
                List<DrawQuad> quads = quads(layer, visible, geometry);
                double scale = quads.stream().anyMatch(DrawQuad.Tile.class::isInstance) ? detail : 1;
                drawn.add(new LayerQuads(
                        layer.element().toString(),
                        layer.reason().why(),
                        Transform.scaling(scale, scale).map(layer.bounds()),
                        placed.toSurface().times(Transform.scaling(1 / scale, 1 / scale)),
                        placed.clip().intersection(commit.size().atOrigin()),
                        placed.opacity(),
                        quads));
            }
        }
        return new CompositorFrame(
                commit.size(),
                commit.backgroundArgb(),
                drawn,
                regions(geometry),
                nonFastScrollable(geometry),
                zoom.toScreen());
    }

    private List<DrawQuad> quads(Layer layer, Rect visible, Geometry geometry) {
        Content first = layer.contents().get(0);
        if (first instanceof Content.Surface surface) {
            return List.of(new DrawQuad.Surface(layer.bounds(), surface.frame()));
        }
        if (first instanceof Content.Picture picture) {
            return List.of(new DrawQuad.Media(layer.bounds(), picture.surface()));
        }
        if (first instanceof Content.Scrollbar bar) {
            return List.of(
                    new DrawQuad.SolidColor(layer.bounds(), TRACK),
                    new DrawQuad.SolidColor(thumb(bar, layer.bounds(), geometry.offsetOf(bar.scroll())), THUMB));
        }
        return tiles.cover(layer, visible);
    }

    private static Rect thumb(Content.Scrollbar bar, Rect track, Point offset) {
        Rect lane = track.grown(-3);
        double length = bar.vertical() ? lane.height() : lane.width();
        double range =
                bar.vertical() ? bar.scroll().max().y() : bar.scroll().max().x();
        if (range <= 0) {
            return Rect.EMPTY;
        }
        double size = Math.min(length, Math.max(16, length * length / (length + range)));
        double start = (length - size) * (bar.vertical() ? offset.y() : offset.x()) / range;
        return (bar.vertical()
                        ? new Rect(lane.x(), lane.y() + start, lane.width(), size)
                        : new Rect(lane.x() + start, lane.y(), size, lane.height()))
                .snapped();
    }

    /** The child frames' places, and whatever of this page lies on top of them. */
    private List<HitTestRegion> regions(Geometry geometry) {
        List<HitTestRegion> regions = new ArrayList<>();
        Rect children = Rect.EMPTY;
        for (HitArea area : commit.hitAreas()) {
            if (area.child() == null && children.isEmpty()) {
                continue;
            }
            Placed placed = geometry.of(area.state());
            Rect visible = placed.visible(area.rect());
            if (area.child() != null || visible.intersects(children)) {
                regions.add(new HitTestRegion(
                        Optional.ofNullable(area.child()), area.rect(), placed.toSurface(), placed.clip()));
                children = area.child() == null ? children : children.union(visible);
            }
        }
        Collections.reverse(regions);
        return regions;
    }

    private List<Rect> nonFastScrollable(Geometry geometry) {
        List<Rect> region = new ArrayList<>();
        Rect last = Rect.EMPTY;
        for (HitArea area : commit.hitAreas()) {
            Rect visible = area.rules().blocksWheel() || area.rules().blocksTouch()
                    ? geometry.of(area.state()).visible(area.rect())
                    : Rect.EMPTY;
            if (!last.union(visible).equals(last)) {
                region.add(visible);
                last = visible;
            }
        }
        return region;
    }

    private Geometry geometry(double now) {
        return new Geometry(offsets, animations.resolve(commit.effects(), offsets, now), now);
    }
}
