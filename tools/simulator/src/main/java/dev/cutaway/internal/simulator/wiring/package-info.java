/**
 * The one place that knows every kind of process, and joins them into a browser.
 *
 * <p>What it builds belongs to one run. Starting and closing block; nothing else does.
 */
@NullMarked
package dev.cutaway.internal.simulator.wiring;

import org.jspecify.annotations.NullMarked;
