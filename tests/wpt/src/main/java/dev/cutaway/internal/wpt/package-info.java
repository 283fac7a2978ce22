/** Plays the web-platform-tests through the public {@code Simulator} API, and holds the results against a list. */
@NullMarked
package dev.cutaway.internal.wpt;

import org.jspecify.annotations.NullMarked;
