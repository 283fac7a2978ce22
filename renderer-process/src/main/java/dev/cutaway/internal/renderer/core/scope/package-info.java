/**
 * The global scope that windows and workers share: its tasks, clock, console, errors, policies and its way to the browser.
 * A scope and all that hangs on it belong to one sequence. Nothing here blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.scope;

import org.jspecify.annotations.NullMarked;
