package dev.cutaway.internal.protocol.media;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingRemote;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A document to the browser, which owns the one floating window. */
@IpcInterface
public interface PictureInPictureHost {
    /** Puts a video's surface into the window, and replies with the window's size; empty if the browser refuses. */
    CompletableFuture<Optional<Size>> enter(
            MediaToken surface, Size picture, PendingRemote<PictureInPictureClient> client);

    /** The document's floating video has another player, or another shape. */
    void update(MediaToken surface, Size picture);

    /** Closes the window if it is this document's. */
    CompletableFuture<Void> exit();
}
