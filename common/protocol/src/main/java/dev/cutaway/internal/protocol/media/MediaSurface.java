package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.SharedMemory;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A player or a plugin to the GPU process. Its pictures fill a rectangle of a page, whose renderer never sees them. */
@IpcInterface
public interface MediaSurface {
    enum Mode {
        /** Blended like any other part of the page. */
        TEXTURE,
        /** Shown behind the page, through a hole in it. */
        PUNCH_OUT
    }

    /** Shares a buffer once, or replaces the one of that number. */
    void setBuffer(int buffer, SharedMemory memory);

    /** The answer names the buffer that is now held. Every earlier one has been let go. */
    CompletableFuture<Integer> present(DecodeTarget target, Mode mode);

    /** Checks the buffer's first words as {@link DrawCommand}s, and runs all or none. The answer is what was wrong. */
    CompletableFuture<Optional<String>> execute(int buffer, int words, int width, int height);
}
