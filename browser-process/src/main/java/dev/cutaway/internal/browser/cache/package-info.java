/**
 * The back/forward cache: which pages may be frozen, and when they are thrown out again.
 * The browser's sequence owns all state; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.cache;

import org.jspecify.annotations.NullMarked;
