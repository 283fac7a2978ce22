/** The extensions that are installed. */
@NullMarked
package dev.cutaway.internal.browser.extensions;

import org.jspecify.annotations.NullMarked;
