/**
 * What a browser was seen to do, reduced to what any two runs must agree on, and where two such accounts differ.
 *
 * <p>Internal. All values are immutable; only reading a file blocks.
 */
@NullMarked
package dev.cutaway.internal.recorder.recording;

import org.jspecify.annotations.NullMarked;
