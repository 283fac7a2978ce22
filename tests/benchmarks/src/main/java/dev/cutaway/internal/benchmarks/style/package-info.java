/**
 * Measures style and layout beside Chromium, at one size and at ten times that.
 * It plays pages through the simulator's API, on the calling thread, and drives a headless browser.
 */
@NullMarked
package dev.cutaway.internal.benchmarks.style;

import org.jspecify.annotations.NullMarked;
