/**
 * Picture-in-picture. The browser process owns the window, and the GPU process draws the player's surface in it; a
 * document's sequence keeps only which of its videos floats. Nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.pictureinpicture;

import org.jspecify.annotations.NullMarked;
