/** The simulated push server. It is no part of the browser, which reaches it only through the network service. */
@NullMarked
package dev.cutaway.internal.browser.push.server;

import org.jspecify.annotations.NullMarked;
