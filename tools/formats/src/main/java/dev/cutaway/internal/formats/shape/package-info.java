/**
 * What a value may look like. One shape checks it, puts it in normal form and gives its JSON Schema.
 *
 * <p>Internal. Shapes are immutable, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.formats.shape;

import org.jspecify.annotations.NullMarked;
