package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.ipc.IpcInterface;

/** The GPU process to a renderer's compositor. */
@IpcInterface
public interface CompositorFrameSinkClient {
    /** The display is ready for the next frame. */
    void onBeginFrame();

    /** Somebody is looking, so the tiles of the latest frame have to be rastered. */
    void prepareTiles();
}
