/**
 * {@code cutaway serve}: a running browser behind a small HTTP server on loopback.
 * The live browser owns the run. Requests wait for it on one thread of their own, never on Netty's.
 */
@NullMarked
package dev.cutaway.internal.cli.serve;

import org.jspecify.annotations.NullMarked;
