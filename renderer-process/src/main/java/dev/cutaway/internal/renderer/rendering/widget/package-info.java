/**
 * A widget draws a local root and the same-process frames below it, and joins their views to the compositor and the browser.
 * It lives on the main thread. It blocks only for a script that measures before the browser has sent a size.
 */
@NullMarked
package dev.cutaway.internal.renderer.rendering.widget;

import org.jspecify.annotations.NullMarked;
