/**
 * Joins the frame tree to the services that documents use. Runs on the browser's sequence; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.wiring;

import org.jspecify.annotations.NullMarked;
