/**
 * The wire format, custom codecs, and what describes an interface at run time.
 *
 * <p>A writer or reader belongs to whoever made it; everything else is immutable. Nothing blocks.
 */
@NullMarked
package dev.cutaway.ipc.wire;

import org.jspecify.annotations.NullMarked;
