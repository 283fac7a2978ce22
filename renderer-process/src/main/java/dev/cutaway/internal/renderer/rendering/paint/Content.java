package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.gpu.PaintOp;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.media.MediaToken;
import java.nio.ByteBuffer;

/** What a display item shows. */
public sealed interface Content {
    record Drawing(PaintOp operation) implements Content {}

    /** An image that is decoded only when it is rastered. */
    record EncodedImage(Rect rect, ByteBuffer file) implements Content {}

    /** Content that the compositor or the GPU process fills in, as a layer of its own. */
    sealed interface Foreign extends Content {}

    record Surface(ElementId owner, FrameId frame) implements Foreign {}

    record Picture(ElementId owner, MediaToken surface) implements Foreign {}

    record Scrollbar(PaintState.Scroll scroll, boolean vertical) implements Foreign {}
}
