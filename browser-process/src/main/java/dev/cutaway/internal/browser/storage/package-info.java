/**
 * Web storage and blob URLs. The browser owns them, so they outlive any renderer, and keeps them apart by storage key.
 * All of it runs on the browser's main sequence and never blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.storage;

import org.jspecify.annotations.NullMarked;
