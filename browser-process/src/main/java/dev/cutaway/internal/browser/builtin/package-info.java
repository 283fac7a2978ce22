/** What the browser serves without a network: declared files, extensions and its own pages, with their privileged interfaces. */
@NullMarked
package dev.cutaway.internal.browser.builtin;

import org.jspecify.annotations.NullMarked;
