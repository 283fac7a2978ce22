/**
 * Carries broadcasts between documents and workers that have no handle on each other.
 * The browser's main sequence owns the list of members, and never blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.messaging;

import org.jspecify.annotations.NullMarked;
