/**
 * Measures how layout time grows with the number of boxes.
 * It plays pages through the simulator's API, on the calling thread.
 */
@NullMarked
package dev.cutaway.internal.benchmarks.layout;

import org.jspecify.annotations.NullMarked;
