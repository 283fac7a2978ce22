/** Web Push: subscriptions and their keys, the socket to the push server, and the waking of service workers. */
@NullMarked
package dev.cutaway.internal.browser.push;

import org.jspecify.annotations.NullMarked;
