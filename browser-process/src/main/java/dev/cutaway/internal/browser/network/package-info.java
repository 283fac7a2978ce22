/**
 * The browser's end of the network service, which stays the same when that process is replaced. It lives on the
 * browser's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.network;

import org.jspecify.annotations.NullMarked;
