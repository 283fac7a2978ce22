package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.geometry.Rect;

/** One square of a paint record. A layer whose content changes gets a new record, and so new tiles. */
public record TileId(int record, int column, int row) {
    public static final int SIZE = 256;

    public Rect rect() {
        return new Rect((double) column * SIZE, (double) row * SIZE, SIZE, SIZE);
    }
}
