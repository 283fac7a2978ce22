package dev.cutaway.internal.gpu;

import dev.cutaway.internal.gpu.raster.PlacedQuad;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.gpu.CompositorFrame;
import dev.cutaway.internal.protocol.gpu.Display;
import dev.cutaway.internal.protocol.gpu.DrawQuad;
import dev.cutaway.internal.protocol.gpu.FloatingVideo;
import dev.cutaway.internal.protocol.gpu.FrameSinkId;
import dev.cutaway.internal.protocol.gpu.HitTestRegion;
import dev.cutaway.internal.protocol.gpu.HitTestTarget;
import dev.cutaway.internal.protocol.gpu.LayerQuads;
import dev.cutaway.internal.protocol.gpu.Overlay;
import dev.cutaway.internal.protocol.gpu.SurfaceTree;
import dev.cutaway.internal.protocol.ids.FrameId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Joins the latest frames of a tab's surfaces into one list of quads, as Chromium's SurfaceAggregator does. */
final class Aggregation {
    private static final FrameSinkId NO_SINK = new FrameSinkId(0);
    private static final int WINDOW_EDGE = 0xff5f6368;
    private static final int EMPTY_VIDEO = 0xff202124;

    final List<PlacedQuad> quads = new ArrayList<>();
    final List<Overlay> overlays = new ArrayList<>();
    /** The processes whose frames were joined, and the sinks that they came through. */
    final Map<FrameSinkId, String> surfaces = new LinkedHashMap<>();

    private final Map<FrameSinkId, CompositorFrame> frames;

    /** Where the embedders put a surface. */
    private record Place(Transform toScreen, Rect clip, double opacity) {
        Place within(Transform inner, Rect innerClip, double innerOpacity) {
            return new Place(toScreen.times(inner), clip.intersection(toScreen.map(innerClip)), opacity * innerOpacity);
        }

        /** The place of a surface that fills this rectangle. */
        Place of(Rect rect) {
            return within(Transform.translation(rect.origin()), rect, 1);
        }

        Rect onScreen(Rect rect) {
            return clip.intersection(toScreen.map(rect));
        }
    }

    Aggregation(Display display, Map<FrameSinkId, CompositorFrame> frames) {
        this.frames = frames;
        display.root().ifPresent(root -> join(root, display.size(), screen(display, frames)));
        display.floating().ifPresent(video -> addFloating(video, display.size()));
    }

    /** A video is shown in one place, so its box in the page goes dark. No renderer's frame is needed for the window. */
    private void addFloating(FloatingVideo video, Size screen) {
        quads.replaceAll(placed ->
                placed.quad() instanceof DrawQuad.Media hole && hole.surface().equals(video.surface())
                        ? new PlacedQuad(
                                placed.sink(),
                                new DrawQuad.SolidColor(hole.rect(), EMPTY_VIDEO),
                                placed.toScreen(),
                                placed.clip(),
                                placed.opacity())
                        : placed);
        Place onTop = new Place(Transform.IDENTITY, screen.atOrigin(), 1);
        add(NO_SINK, new DrawQuad.SolidColor(video.place().grown(1), WINDOW_EDGE), onTop);
        add(NO_SINK, new DrawQuad.SolidColor(video.place(), EMPTY_VIDEO), onTop);
        add(NO_SINK, new DrawQuad.Media(video.place(), video.surface()), onTop);
        overlays.add(new Overlay(
                Overlay.Kind.LAYER,
                video.place(),
                video.process(),
                "picture-in-picture: the browser keeps it above every tab"));
    }

    static List<HitTestTarget> hitTestData(Display display, Map<FrameSinkId, CompositorFrame> frames) {
        List<HitTestTarget> targets = new ArrayList<>();
        display.root().ifPresent(root -> addTargets(root, display.size(), screen(display, frames), frames, targets));
        return targets;
    }

    /** Only the main frame may zoom, and all frames in it go along. */
    private static Place screen(Display display, Map<FrameSinkId, CompositorFrame> frames) {
        Transform zoom = display.root()
                .filter(root -> !root.crashed())
                .flatMap(SurfaceTree::sink)
                .map(frames::get)
                .map(CompositorFrame::zoom)
                .orElse(Transform.IDENTITY);
        return new Place(zoom, display.size().atOrigin(), 1);
    }

    private void join(SurfaceTree surface, Size size, Place place) {
        Rect whole = size.atOrigin();
        outline(
                Overlay.Kind.PROCESS,
                place.onScreen(whole),
                surface,
                surface.frame() + (surface.crashed() ? " crashed" : ""));
        FrameSinkId sink = surface.sink().orElse(NO_SINK);
        CompositorFrame frame = frames.get(sink);
        if (surface.crashed()) {
            add(sink, new DrawQuad.Surface(whole, surface.frame()), place);
        }
        if (surface.crashed() || frame == null || surfaces.put(sink, surface.process()) != null) {
            return;
        }
        add(sink, new DrawQuad.SolidColor(whole, frame.backgroundArgb()), place);
        for (LayerQuads layer : frame.layers()) {
            Place inLayer = place.within(layer.toSurface(), layer.clip(), layer.opacity());
            outline(
                    Overlay.Kind.LAYER,
                    inLayer.onScreen(layer.bounds()),
                    surface,
                    layer.name() + ": " + layer.reason());
            for (DrawQuad quad : layer.quads()) {
                if (quad instanceof DrawQuad.Surface hole) {
                    child(surface, hole.frame())
                            .ifPresent(child -> join(child, hole.rect().size(), inLayer.of(hole.rect())));
                } else {
                    add(sink, quad, inLayer);
                }
                if (quad instanceof DrawQuad.Tile tile) {
                    outline(
                            Overlay.Kind.TILE,
                            inLayer.onScreen(tile.rect()),
                            surface,
                            layer.name() + " " + tile.id().column() + ","
                                    + tile.id().row());
                }
            }
        }
        for (Rect region : frame.nonFastScrollable()) {
            outline(
                    Overlay.Kind.NON_FAST_SCROLLABLE,
                    place.onScreen(region),
                    surface,
                    "a wheel or touch listener that is not passive");
        }
    }

    private static void addTargets(
            SurfaceTree surface,
            Size size,
            Place place,
            Map<FrameSinkId, CompositorFrame> frames,
            List<HitTestTarget> targets) {
        Set<FrameId> seen = new HashSet<>();
        for (HitTestRegion region :
                surface.sink().map(frames::get).map(CompositorFrame::regions).orElse(List.of())) {
            Place inRegion = place.within(region.toSurface(), region.clip(), 1);
            Optional<SurfaceTree> child = region.child().filter(seen::add).flatMap(frame -> child(surface, frame));
            if (child.isPresent()) {
                addTargets(child.get(), region.bounds().size(), inRegion.of(region.bounds()), frames, targets);
            } else {
                targets.add(new HitTestTarget(
                        surface.frame(), region.bounds(), inRegion.toScreen, inRegion.clip, place.toScreen));
            }
        }
        targets.add(new HitTestTarget(surface.frame(), size.atOrigin(), place.toScreen, place.clip, place.toScreen));
    }

    /** A renderer can embed only the frames that the browser says are its children. */
    private static Optional<SurfaceTree> child(SurfaceTree parent, FrameId frame) {
        return parent.children().stream()
                .filter(child -> child.frame().equals(frame))
                .findFirst();
    }

    private void add(FrameSinkId sink, DrawQuad quad, Place place) {
        quads.add(new PlacedQuad(sink, quad, place.toScreen, place.clip, place.opacity));
    }

    private void outline(Overlay.Kind kind, Rect rect, SurfaceTree surface, String label) {
        if (!rect.isEmpty()) {
            overlays.add(new Overlay(kind, rect, surface.process(), label));
        }
    }
}
