/** Signed exchanges: the browser checks one, and then takes it for a response of its publisher. The main sequence owns them, and nothing blocks. */
@NullMarked
package dev.cutaway.internal.browser.exchange;

import org.jspecify.annotations.NullMarked;
