/**
 * A report as text for a terminal or a failed assertion.
 * Pure functions: no state, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.inspector.text;

import org.jspecify.annotations.NullMarked;
