/**
 * The wire format, and what generated bindings and custom codecs need to read and write it.
 *
 * <p>A writer or reader belongs to whoever made it; everything else is immutable. Nothing blocks.
 */
@NullMarked
package dev.cutaway.ipc.wire;

import org.jspecify.annotations.NullMarked;
