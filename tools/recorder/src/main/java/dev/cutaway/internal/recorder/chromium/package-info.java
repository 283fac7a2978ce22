/**
 * Plays a scenario in a real Chromium and notes what it does.
 *
 * <p>Internal. The calling thread owns all state, and blocks for as long as the steps really take.
 */
@NullMarked
package dev.cutaway.internal.recorder.chromium;

import org.jspecify.annotations.NullMarked;
