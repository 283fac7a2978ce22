/**
 * The compositor thread: it turns committed layers into compositor frames, and scrolls and animates them by itself.
 * Its own sequence owns all state here. It never waits for the main thread, and never sees the DOM.
 */
@NullMarked
package dev.cutaway.internal.renderer.rendering.compositor;

import org.jspecify.annotations.NullMarked;
