/**
 * {@code setTimeout} and its kin, on the simulated clock. Each scope owns its timers.
 * Nothing here blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.timers;

import org.jspecify.annotations.NullMarked;
