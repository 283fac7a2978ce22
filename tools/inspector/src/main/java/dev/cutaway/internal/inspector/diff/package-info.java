/**
 * Two runs laid side by side, and the place where they first part ways.
 * Pure functions: no state, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.inspector.diff;

import org.jspecify.annotations.NullMarked;
