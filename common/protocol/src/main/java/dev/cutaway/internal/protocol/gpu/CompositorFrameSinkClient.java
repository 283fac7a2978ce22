package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.ipc.IpcInterface;
import java.util.List;

/** The GPU process to a renderer's compositor. */
@IpcInterface
public interface CompositorFrameSinkClient {
    /** The display is ready for the next frame. */
    void onBeginFrame();

    /** Somebody is looking, so the tiles of the latest frame have to be rastered, but for those still {@code held}. */
    void prepareTiles(List<TileId> held);
}
