package dev.cutaway.internal.protocol.media;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.ipc.IpcInterface;

/** The browser to the document whose video floats. */
@IpcInterface
public interface PictureInPictureClient {
    void didResize(Size size);

    /** @param pauses whether the user has closed the window, which also stops the video */
    void didLeave(boolean pauses);
}
