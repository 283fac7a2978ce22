/**
 * The one tokenizer of CSS, under the parsers of sheets, values and selectors. It keeps no state between texts, and
 * never blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.css;

import org.jspecify.annotations.NullMarked;
