package dev.cutaway.internal.protocol.input;

import dev.cutaway.internal.protocol.gpu.CompositorFrameSink;
import dev.cutaway.internal.protocol.gpu.CompositorFrameSinkClient;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;

/** Browser to a renderer's compositor thread, so that a hung page still gets its picture back. */
@IpcInterface
public interface WidgetCompositor {
    /** Connects the compositor to the GPU process: at first, and again after that has crashed. */
    void setFrameSink(PendingRemote<CompositorFrameSink> sink, PendingReceiver<CompositorFrameSinkClient> client);

    /** A compositor in a background tab asks for no frames. */
    void setVisible(boolean visible);
}
