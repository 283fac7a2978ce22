/**
 * Scenario in, report out. Start at {@link dev.cutaway.simulator.Simulator}.
 *
 * <p>A run owns its processes and shares nothing with other runs. Playing blocks the calling thread.
 */
@NullMarked
package dev.cutaway.simulator;

import org.jspecify.annotations.NullMarked;
