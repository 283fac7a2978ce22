/**
 * Input on the main thread: an event is hit-tested, becomes DOM events, and then does what it does by default.
 * Each widget has one of each handler, which owns its hover, focus or editing state. Only page script blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.rendering.input;

import org.jspecify.annotations.NullMarked;
