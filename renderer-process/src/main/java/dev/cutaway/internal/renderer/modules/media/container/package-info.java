/**
 * Finds the samples in WAV and MP4 files. As in Chromium this runs in the renderer, so a hostile file meets its
 * own site's process first. Pure functions and immutable values.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.media.container;

import org.jspecify.annotations.NullMarked;
