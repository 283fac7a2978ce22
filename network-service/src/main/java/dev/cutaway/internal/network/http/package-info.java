/**
 * Real HTTP/1.1 and TLS, on Netty. All its state lives on an event loop of its own, which starts with the first
 * request; name look-ups block threads of their own, and never the caller.
 */
@NullMarked
package dev.cutaway.internal.network.http;

import org.jspecify.annotations.NullMarked;
