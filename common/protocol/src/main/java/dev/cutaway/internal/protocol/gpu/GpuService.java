package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.media.MediaSurface;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Browser to GPU process. */
@IpcInterface
public interface GpuService {
    /** Connects a renderer's compositor. From then on the two talk directly. */
    void createFrameSink(
            FrameSinkId id, PendingReceiver<CompositorFrameSink> sink, PendingRemote<CompositorFrameSinkClient> client);

    /** Connects a player or a plugin, whose pictures fill the quads that name this token. */
    void createMediaSurface(MediaToken token, PendingReceiver<MediaSurface> surface);

    /** Says what the window shows now. */
    void setDisplay(Display display);

    /** Which surface takes input where, from front to back. */
    CompletableFuture<List<HitTestTarget>> getHitTestData();

    /** Rasters what is missing and draws the window. Nothing else ever makes pixels. */
    CompletableFuture<Capture> capture(GpuMode mode);
}
