/**
 * The browser's part in privileged script: which content scripts a document gets, the lines between actors, and the
 * disk behind {@code IOUtils}. This module has no script engine. Its own script runs in a program that the simulator
 * offers, which it starts inside its own JVM when a scenario first needs it.
 */
@NullMarked
package dev.cutaway.internal.browser.privileged;

import org.jspecify.annotations.NullMarked;
