/**
 * A tab's joint session history, as plain data. The browser's sequence owns it; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.history;

import org.jspecify.annotations.NullMarked;
