/**
 * The second stage: styled elements become boxes with sizes and places, in multiples of 1/64 px as in Chromium.
 * A {@code BoxTree} lasts from one layout to the next, and is owned by the main thread. Nothing blocks, and no font file is read.
 */
@NullMarked
package dev.cutaway.internal.renderer.rendering.layout;

import org.jspecify.annotations.NullMarked;
