package dev.cutaway.internal.gpu.raster;

import dev.cutaway.internal.protocol.gpu.DrawQuad;
import dev.cutaway.internal.protocol.gpu.FrameSinkId;
import dev.cutaway.internal.protocol.gpu.TileId;
import dev.cutaway.ipc.SharedMemory;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/** The pixels of all tiles, each in shared memory of its own. When it is full, the tile that was shown longest ago goes. */
public final class TilePool {
    /** 128 MB, or some twenty layers that each fill the default window. */
    public static final int MOST_TILES = 512;

    private static final int TILE_BYTES = Integer.BYTES * TileId.SIZE * TileId.SIZE;

    private record Key(FrameSinkId sink, TileId tile) {}

    private final Map<Key, SharedMemory> tiles = new LinkedHashMap<>(16, 0.75f, true);
    private final Set<Key> onScreen = new HashSet<>();
    private final IntFunction<SharedMemory> allocator;
    private final int capacity;
    private boolean lacksVisibleTile;

    public TilePool(IntFunction<SharedMemory> allocator, int capacity) {
        this.allocator = allocator;
        this.capacity = capacity;
    }

    /** The tiles of these quads are about to be drawn, so none of them makes room for another. */
    public void willDraw(List<PlacedQuad> quads) {
        onScreen.clear();
        lacksVisibleTile = false;
        for (PlacedQuad placed : quads) {
            if (placed.quad() instanceof DrawQuad.Tile tile) {
                onScreen.add(new Key(placed.sink(), tile.id()));
            }
        }
    }

    public List<TileId> tilesOf(FrameSinkId sink) {
        return tiles.keySet().stream()
                .filter(key -> key.sink.equals(sink))
                .map(Key::tile)
                .toList();
    }

    /** Frees the sink's tiles, except those of these paint records. */
    public void keepOnly(FrameSinkId sink, Set<Integer> records) {
        tiles.entrySet().removeIf(entry -> {
            boolean unused = entry.getKey().sink.equals(sink)
                    && !records.contains(entry.getKey().tile.record());
            if (unused) {
                entry.getValue().close();
            }
            return unused;
        });
    }

    public int size() {
        return tiles.size();
    }

    /** Whether a tile that is on the screen has found no room. */
    boolean lacksVisibleTile() {
        return lacksVisibleTile;
    }

    /** Memory to raster a tile into, which may hold old pixels. Empty if there is no room. */
    Optional<SharedMemory> acquire(FrameSinkId sink, TileId tile) {
        Key key = new Key(sink, tile);
        Optional<SharedMemory> memory = find(sink, tile).or(this::allocate).or(this::evict);
        memory.ifPresent(found -> tiles.put(key, found));
        lacksVisibleTile |= memory.isEmpty() && onScreen.contains(key);
        return memory;
    }

    Optional<SharedMemory> find(FrameSinkId sink, TileId tile) {
        return Optional.ofNullable(tiles.get(new Key(sink, tile)));
    }

    private Optional<SharedMemory> allocate() {
        return tiles.size() < capacity ? Optional.of(allocator.apply(TILE_BYTES)) : Optional.empty();
    }

    private Optional<SharedMemory> evict() {
        return tiles.keySet().stream()
                .filter(key -> !onScreen.contains(key))
                .findFirst()
                .map(tiles::remove);
    }
}
