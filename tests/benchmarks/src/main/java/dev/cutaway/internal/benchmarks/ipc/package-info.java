/**
 * Measures ways for two JVMs to talk, side by side.
 *
 * <p>The main thread owns each contender, and blocks while that one runs.
 */
@NullMarked
package dev.cutaway.internal.benchmarks.ipc;

import org.jspecify.annotations.NullMarked;
