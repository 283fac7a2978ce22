package dev.cutaway.internal.gpu;

import dev.cutaway.internal.protocol.gpu.CompositorFrame;
import dev.cutaway.internal.protocol.gpu.CompositorFrameSink;
import dev.cutaway.internal.protocol.gpu.CompositorFrameSinkClient;
import dev.cutaway.internal.protocol.gpu.FrameSinkId;
import dev.cutaway.internal.protocol.gpu.PaintOp;
import dev.cutaway.internal.protocol.gpu.TileId;
import dev.cutaway.internal.protocol.gpu.Vsync;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.Timer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The GPU process's end of one renderer's compositor. It paces that compositor's frames. */
final class FrameSink implements CompositorFrameSink {

    private final FrameSinkId id;
    private final Sequence sequence;
    private final Remote<CompositorFrameSinkClient> client;
    private final DisplayCompositor display;
    private @Nullable Timer beginFrame;

    FrameSink(FrameSinkId id, Sequence sequence, Remote<CompositorFrameSinkClient> client, DisplayCompositor display) {
        this.id = id;
        this.sequence = sequence;
        this.client = client;
        this.display = display;
    }

    @Override
    public void requestBeginFrame(boolean first) {
        if (beginFrame == null || !beginFrame.isPending()) {

            beginFrame = sequence.postDelayed(
                    Vsync.untilBeginFrame(sequence.clock().elapsed(), first && beginFrame == null),
                    () -> client.get().onBeginFrame());
        }
    }

    @Override
    public void submitCompositorFrame(CompositorFrame frame) {
        display.didReceiveFrame(id, frame);
    }

    @Override
    public void rasterTiles(List<PaintOp> record, List<TileId> tiles) {
        display.raster(id, record, tiles);
    }

    @Override
    public void didPrepareTiles() {
        display.didPrepareTiles(id);
    }

    void prepareTiles(List<TileId> held) {
        client.get().prepareTiles(held);
    }

    void close() {
        if (beginFrame != null) {
            beginFrame.cancel();
        }
        client.close();
    }
}
