/**
 * Joins the script engine to every web API of the renderer. It is the top layer, holds no state and
 * never blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.platform;

import org.jspecify.annotations.NullMarked;
