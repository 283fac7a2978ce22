/**
 * Plays steps on a wired browser, and builds the report.
 *
 * <p>One thread at a time plays, and blocks until the browser is at rest. Any thread may stop a run and read its report.
 */
@NullMarked
package dev.cutaway.internal.simulator.play;

import org.jspecify.annotations.NullMarked;
