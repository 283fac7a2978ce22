/**
 * The third floor: style, layout, paint, compositing and input. It may touch {@code core} and {@code bindings}, and
 * knows no module.
 */
@NullMarked
package dev.cutaway.internal.renderer.rendering;

import org.jspecify.annotations.NullMarked;
