/**
 * The browser's children: renderers with their locks, the spare, and services that restart.
 * The browser's sequence owns all state; launching is asynchronous and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.process;

import org.jspecify.annotations.NullMarked;
