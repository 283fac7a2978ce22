/**
 * The third stage: boxes become display items in stacking order, and the items are grouped into layers.
 * Painting runs on the main thread. Layers, states and hit areas are immutable, so a commit can hand them to the
 * compositor's sequence. Nothing blocks, and no pixel is made here.
 */
@NullMarked
package dev.cutaway.internal.renderer.rendering.paint;

import org.jspecify.annotations.NullMarked;
