/**
 * Java2D: paint operations become tiles, and quads become a picture. Java2D is not loaded until somebody looks.
 * A {@code TilePool} owns the tiles' pixels, on the GPU process's sequence. A {@code Painter} blocks that while it draws.
 */
@NullMarked
package dev.cutaway.internal.gpu.raster;

import org.jspecify.annotations.NullMarked;
