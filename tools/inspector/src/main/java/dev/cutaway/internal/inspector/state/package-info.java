/**
 * The browser's processes, tabs and frames at any event, folded from the events before it.
 * A timeline is immutable once built, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.inspector.state;

import org.jspecify.annotations.NullMarked;
