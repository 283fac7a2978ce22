/**
 * Keeps cookies, tokens and passwords out of what is written out. A {@code Finder} parses a text for values that stand
 * beside a telling name; {@link dev.cutaway.internal.formats.secrets.Secrets} remembers them, and replaces them wherever
 * else they turn up, however they are escaped. Only a secret's own characters change, so a document stays well-formed.
 *
 * <p>Each caller owns its own set of secrets, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.formats.secrets;

import org.jspecify.annotations.NullMarked;
