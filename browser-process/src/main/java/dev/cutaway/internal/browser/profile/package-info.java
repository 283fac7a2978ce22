/**
 * What a browser keeps from one run to the next. It reads and writes no file itself.
 * Runs on the browser's sequence; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.profile;

import org.jspecify.annotations.NullMarked;
