/**
 * Plays a scenario in a real Firefox and notes what it does, through an agent script inside the browser.
 *
 * <p>Internal. The calling thread owns all state, and blocks for as long as the steps really take.
 */
@NullMarked
package dev.cutaway.internal.recorder.firefox;

import org.jspecify.annotations.NullMarked;
