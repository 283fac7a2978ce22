/**
 * The frame trees of all tabs, their documents, and the proxies that keep every renderer's copy in step.
 * The browser's sequence owns all state; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.frame;

import org.jspecify.annotations.NullMarked;
