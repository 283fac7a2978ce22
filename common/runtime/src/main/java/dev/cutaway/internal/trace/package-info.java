/**
 * The trace: events that say what happened in which process, and what led to each.
 *
 * <p>Each process owns one {@link dev.cutaway.internal.trace.Tracer} and uses it on its sequences.
 * Nothing here blocks.
 */
@NullMarked
package dev.cutaway.internal.trace;

import org.jspecify.annotations.NullMarked;
