/**
 * Encodings for the values that are not records. They keep no state, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.protocol.codecs;

import org.jspecify.annotations.NullMarked;
