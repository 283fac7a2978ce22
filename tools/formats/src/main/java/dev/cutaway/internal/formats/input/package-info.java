/**
 * Reads files as people save them, and words what is wrong with them.
 *
 * <p>Internal. Holds no state; reading blocks the caller.
 */
@NullMarked
package dev.cutaway.internal.formats.input;

import org.jspecify.annotations.NullMarked;
