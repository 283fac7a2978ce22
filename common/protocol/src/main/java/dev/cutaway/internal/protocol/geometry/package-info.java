/**
 * Points, rectangles and transforms in CSS pixels, shared by layout, compositing and input.
 * Immutable values: nothing here owns state or blocks.
 */
@NullMarked
package dev.cutaway.internal.protocol.geometry;

import org.jspecify.annotations.NullMarked;
