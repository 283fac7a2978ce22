/**
 * What each verb of a scenario does to the browser: one class for each, listed in {@code StepActions}.
 *
 * <p>An action runs on the thread that plays, and blocks while the browser does what it was asked.
 */
@NullMarked
package dev.cutaway.internal.simulator.steps;

import org.jspecify.annotations.NullMarked;
