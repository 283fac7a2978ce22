/**
 * A scenario's web, served on loopback as a real browser's only proxy. It forwards nothing.
 *
 * <p>Internal. One Netty event loop answers and never blocks; other threads may read what it has seen.
 */
@NullMarked
package dev.cutaway.internal.recorder.proxy;

import org.jspecify.annotations.NullMarked;
