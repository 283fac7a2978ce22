/**
 * Cache Storage, kept in memory for each storage key. The browser's sequence owns it, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.cachestorage;

import org.jspecify.annotations.NullMarked;
