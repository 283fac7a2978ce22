/**
 * Turns a run's events into the parts of its report.
 *
 * <p>Everything here is a pure function, but for {@code MemoryMeter}, which blocks on the operating system.
 */
@NullMarked
package dev.cutaway.internal.simulator.report;

import org.jspecify.annotations.NullMarked;
