/**
 * Lets simulated time pass until a step is over, and keeps the step's events.
 *
 * <p>The thread that plays owns it, and blocks while the processes run.
 */
@NullMarked
package dev.cutaway.internal.simulator.time;

import org.jspecify.annotations.NullMarked;
