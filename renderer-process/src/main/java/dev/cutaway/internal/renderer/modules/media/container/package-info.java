/**
 * Finds the samples in files and byte streams. As in Chromium this runs in the renderer, so a hostile file meets its
 * own site's process first. A reader or a parser belongs to its caller, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.media.container;

import org.jspecify.annotations.NullMarked;
