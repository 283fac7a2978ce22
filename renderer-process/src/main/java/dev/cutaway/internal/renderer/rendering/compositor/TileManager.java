package dev.cutaway.internal.renderer.rendering.compositor;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Transform;
import dev.cutaway.internal.protocol.gpu.DrawQuad;
import dev.cutaway.internal.protocol.gpu.PaintOp;
import dev.cutaway.internal.protocol.gpu.TileId;
import dev.cutaway.internal.renderer.rendering.paint.Content;
import dev.cutaway.internal.renderer.rendering.paint.Layer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Cuts layers into tiles, and says which of them have to be rastered. */
final class TileManager {
    /** A layer that is scaled far down could otherwise ask for millions. */
    private static final int MOST_TILES_OF_A_LAYER = 256;

    private Map<List<Content>, Integer> records = new HashMap<>();
    private IdentityHashMap<Layer, Integer> recordOfLayer = new IdentityHashMap<>();
    private List<Layer> latest = List.of();
    private int lastRecord;
    private Transform detail = Transform.IDENTITY;

    private final List<Wanted> visible = new ArrayList<>();

    private record Wanted(Layer layer, int record, Rect area) {}

    /** Tiles that need rastering, with their layer's paint record. */
    record Job(List<PaintOp> record, List<TileId> tiles) {}

    /** A layer whose content is unchanged keeps its record, and with it its tiles. */
    void update(List<Layer> layers) {
        Map<List<Content>, Integer> next = new HashMap<>();
        IdentityHashMap<Layer, Integer> byLayer = new IdentityHashMap<>();
        for (Layer layer : layers) {
            Integer known = recordOfLayer.containsKey(layer) ? recordOfLayer.get(layer) : records.get(layer.contents());
            int record = known != null ? known : ++lastRecord;
            next.put(layer.contents(), record);
            byLayer.put(layer, record);
        }
        latest = layers;
        records = next;
        recordOfLayer = byLayer;
    }

    /** At another scale, every layer needs new tiles. */
    void beginFrame(double scale) {
        visible.clear();
        if (scale != detail.a()) {
            detail = Transform.scaling(scale, scale);

            records.clear();
            recordOfLayer.clear();
            update(latest);
        }
    }

    List<DrawQuad> cover(Layer layer, Rect area) {
        Wanted wanted = new Wanted(layer, Objects.requireNonNull(recordOfLayer.get(layer)), detail.map(area));
        visible.add(wanted);
        return new ArrayList<>(
                tilesIn(wanted, wanted.area).stream().map(DrawQuad.Tile::new).toList());
    }

    /** What the latest frame lacks: all visible tiles first, then those that a little scrolling would show. */
    List<Job> jobs(List<TileId> held, Runnable onUndecodableImage) {
        Set<TileId> rastered = new HashSet<>(held);
        List<Job> jobs = new ArrayList<>();
        for (int margin : new int[] {0, TileId.SIZE}) {
            for (Wanted wanted : visible) {
                List<TileId> missing = tilesIn(wanted, wanted.area.grown(margin)).stream()
                        .filter(rastered::add)
                        .toList();
                if (!missing.isEmpty()) {
                    jobs.add(new Job(playable(wanted.layer, onUndecodableImage), missing));
                }
            }
        }
        return jobs;
    }

    private List<PaintOp> playable(Layer layer, Runnable onUndecodableImage) {
        List<PaintOp> record = layer.contents().stream()
                .map(content -> content instanceof Content.EncodedImage image
                        ? ImageDecoder.decode(image, onUndecodableImage)
                        : ((Content.Drawing) content).operation())
                .toList();
        if (detail.isTranslation()) {
            return record;
        }
        List<PaintOp> scaled = new ArrayList<>(record);
        scaled.add(0, new PaintOp.Push(detail, Optional.empty(), 0, 1));
        scaled.add(new PaintOp.Pop());
        return scaled;
    }

    private List<TileId> tilesIn(Wanted wanted, Rect area) {
        Rect rect = area.intersection(detail.map(wanted.layer.bounds()));
        List<TileId> tiles = new ArrayList<>();
        for (int row = index(rect.y()); (double) row * TileId.SIZE < rect.bottom(); row++) {
            for (int column = index(rect.x()); (double) column * TileId.SIZE < rect.right(); column++) {
                if (tiles.size() == MOST_TILES_OF_A_LAYER) {
                    return tiles;
                }
                tiles.add(new TileId(wanted.record, column, row));
            }
        }
        return tiles;
    }

    private static int index(double coordinate) {
        return (int) Math.floor(coordinate / TileId.SIZE);
    }
}
