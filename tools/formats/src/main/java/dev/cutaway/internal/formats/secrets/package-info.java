/**
 * Keeps cookies, tokens and passwords out of files that get passed around. Each caller owns its own set of
 * secrets, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.formats.secrets;

import org.jspecify.annotations.NullMarked;
