/**
 * Runs a browser process and its children under one simulated clock: in one JVM, or each in its own.
 *
 * <p>The thread that started a {@link dev.cutaway.internal.simulation.Simulation} drives it, and is
 * the only one that waits for rest. Everything else is used on the sequences of one process.
 */
@NullMarked
package dev.cutaway.internal.simulation;

import org.jspecify.annotations.NullMarked;
