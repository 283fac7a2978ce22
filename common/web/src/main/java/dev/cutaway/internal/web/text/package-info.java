/**
 * The text primitives that web standards are written in. They are pure functions, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.web.text;

import org.jspecify.annotations.NullMarked;
