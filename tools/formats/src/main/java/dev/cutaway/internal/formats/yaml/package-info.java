/**
 * YAML and JSON as a tree that remembers its lines, within limits.
 *
 * <p>Internal. A parser lives for one call, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.formats.yaml;

import org.jspecify.annotations.NullMarked;
