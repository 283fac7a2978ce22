/**
 * Turns samples into sound and pictures; the one package that knows JCodec. A decoder belongs to its player's
 * sequence, and runs on it.
 */
@NullMarked
package dev.cutaway.internal.media.codec;

import org.jspecify.annotations.NullMarked;
