package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.media.MediaToken;

/** One rectangle of a compositor frame. */
public sealed interface DrawQuad {
    Rect rect();

    record SolidColor(Rect rect, int argb) implements DrawQuad {}

    record Tile(TileId id) implements DrawQuad {
        @Override
        public Rect rect() {
            return id.rect();
        }
    }

    /** A hole for a video or a plugin, which a {@code MediaSurface} fills. */
    record Media(Rect rect, MediaToken surface) implements DrawQuad {}

    /** A hole for a frame in another process. The embedder never sees what fills it. */
    record Surface(Rect rect, FrameId frame) implements DrawQuad {}
}
