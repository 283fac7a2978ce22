/**
 * The renderer process: where it starts, and how its layers are put together.
 * Its main sequence owns all documents. It blocks only in a sync call to the browser, for a dialog, a new frame or storage.
 */
@NullMarked
package dev.cutaway.internal.renderer;

import org.jspecify.annotations.NullMarked;
