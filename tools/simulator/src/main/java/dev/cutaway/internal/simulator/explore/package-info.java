/**
 * Plays one scenario many times and compares the runs: under seeded schedules, or under every process model.
 *
 * <p>It uses the simulator as any caller would, and blocks until all runs have ended.
 */
@NullMarked
package dev.cutaway.internal.simulator.explore;

import org.jspecify.annotations.NullMarked;
