package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.ipc.IpcInterface;
import java.util.List;

/** A renderer's compositor to the GPU process. */
@IpcInterface
public interface CompositorFrameSink {
    /** Asks for one begin-frame. A page that changes nothing gets none, and its {@code first} comes at once. */
    void requestBeginFrame(boolean first);

    void submitCompositorFrame(CompositorFrame frame);

    /** Plays a layer's paint record onto these tiles, in this order. */
    void rasterTiles(List<PaintOp> record, List<TileId> tiles);

    /** Answers {@link CompositorFrameSinkClient#prepareTiles}, after the raster requests that it caused. */
    void didPrepareTiles();
}
