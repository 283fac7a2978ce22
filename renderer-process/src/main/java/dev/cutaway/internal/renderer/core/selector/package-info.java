/**
 * <a href="https://drafts.csswg.org/selectors-4/">Selectors</a>, for style sheets and for {@code
 * querySelector} alike. A parsed selector is immutable, and matching never blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.selector;

import org.jspecify.annotations.NullMarked;
