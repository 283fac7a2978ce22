/**
 * Cutaway beside a real headless Chromium, on the same pages. It runs on one thread, which waits for the programs that it measures.
 */
@NullMarked
package dev.cutaway.internal.benchmarks.browser;

import org.jspecify.annotations.NullMarked;
