/**
 * Java2D: paint operations become tiles, and quads become a picture. No class here is loaded until somebody looks.
 * A {@code Painter} owns the tiles' pixels, on the GPU process's sequence, and blocks it while it draws.
 */
@NullMarked
package dev.cutaway.internal.gpu.raster;

import org.jspecify.annotations.NullMarked;
