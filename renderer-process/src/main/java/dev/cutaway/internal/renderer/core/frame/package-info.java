/**
 * A renderer's frames and windows, and its half of navigation. A {@link dev.cutaway.internal.renderer.core.frame.Frame} is local while it has a
 * window here, and otherwise a proxy for a document in another process.
 *
 * <p>The main sequence owns all of it. It blocks on the browser to create a frame or a window, and for a dialog.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.frame;

import org.jspecify.annotations.NullMarked;
