/**
 * The browser process. {@link dev.cutaway.internal.browser.Browser} only puts its parts together; each
 * package below owns one concern. All of it runs on one sequence, and never blocks.
 */
@NullMarked
package dev.cutaway.internal.browser;

import org.jspecify.annotations.NullMarked;
