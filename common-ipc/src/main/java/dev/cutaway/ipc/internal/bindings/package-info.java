/**
 * What generated bindings extend and call. It changes together with the generator.
 *
 * <p>A writer, reader or printer belongs to whoever made it; everything else is immutable. Nothing blocks.
 */
@NullMarked
package dev.cutaway.ipc.internal.bindings;

import org.jspecify.annotations.NullMarked;
