/**
 * The checks that a navigation passes at its start, at each redirect and at its response.
 * Each is a pure function of a {@link dev.cutaway.internal.browser.throttle.Hop} that returns its reason.
 */
@NullMarked
package dev.cutaway.internal.browser.throttle;

import org.jspecify.annotations.NullMarked;
