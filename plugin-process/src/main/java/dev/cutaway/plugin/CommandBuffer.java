package dev.cutaway.plugin;

import java.util.Optional;
import java.util.function.Consumer;

/** Drawing commands, which the GPU process checks and runs. Colours are ARGB, and replace what they cover. */
public interface CommandBuffer {
    /** Fills the whole picture. */
    CommandBuffer clear(int argb);

    /** Fills a rectangle, which must lie in the picture. */
    CommandBuffer rectangle(int x, int y, int width, int height, int argb);

    /** Fills a triangle, whose corners must lie in the picture. */
    CommandBuffer triangle(int x1, int y1, int x2, int y2, int x3, int y3, int argb);

    /**
     * Sends the commands so far, as one whole picture.
     *
     * @param done is told what the GPU process found wrong, in which case it ran none of them
     */
    void flush(Consumer<Optional<String>> done);
}
