/**
 * What all benchmarks share. It holds no state.
 */
@NullMarked
package dev.cutaway.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
