/**
 * A navigation from {@code beforeunload} to the commit, and the traversal of session history.
 * The browser's sequence owns all state; every wait is a callback.
 */
@NullMarked
package dev.cutaway.internal.browser.navigation;

import org.jspecify.annotations.NullMarked;
