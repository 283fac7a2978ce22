/**
 * What recording is in any real browser: steps in turn, rest after each, and runs that must agree.
 *
 * <p>Internal. The calling thread owns all state, and blocks for as long as the steps really take.
 */
@NullMarked
package dev.cutaway.internal.recorder.playing;

import org.jspecify.annotations.NullMarked;
