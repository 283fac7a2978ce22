/**
 * Measures how time and memory grow when the work is ten times as much.
 *
 * <p>The main thread owns each run, and blocks while that plays.
 */
@NullMarked
package dev.cutaway.internal.benchmarks.growth;

import org.jspecify.annotations.NullMarked;
