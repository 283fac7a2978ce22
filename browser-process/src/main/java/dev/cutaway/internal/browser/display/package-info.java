/**
 * The browser's window: a host for each renderer's widget, their sizes and focus, and the GPU process that joins them.
 * The browser's sequence owns all of it, and never waits for a renderer or for the GPU process.
 */
@NullMarked
package dev.cutaway.internal.browser.display;

import org.jspecify.annotations.NullMarked;
