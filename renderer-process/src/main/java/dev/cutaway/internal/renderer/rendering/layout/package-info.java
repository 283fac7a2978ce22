/**
 * The second stage: styled elements become boxes with sizes and places, in multiples of 1/64 px as in Chromium.
 * Each layout builds a new {@code BoxTree}, owned by the main thread. Nothing blocks, and no font file is read.
 */
@NullMarked
package dev.cutaway.internal.renderer.rendering.layout;

import org.jspecify.annotations.NullMarked;
