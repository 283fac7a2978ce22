/**
 * The network service's interfaces. The browser holds the trusted ones; a renderer gets a factory that is bound to
 * one document's origin, and reaches everything else through it. Only cookie access from scripts blocks.
 */
@NullMarked
package dev.cutaway.internal.protocol.network;

import org.jspecify.annotations.NullMarked;
