package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.ipc.SharedMemory;
import java.util.List;
import java.util.Optional;

/**
 * The window's picture.
 *
 * @param pixels a little-endian ARGB int for each, row by row; empty if this Java cannot draw
 * @param lacks what this machine could not draw, in words
 */
public record Capture(
        int width, int height, Optional<SharedMemory> pixels, List<Overlay> overlays, List<String> lacks) {}
