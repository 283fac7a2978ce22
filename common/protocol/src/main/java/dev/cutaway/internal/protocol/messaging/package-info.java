/**
 * Values and channels that scripts use to talk across windows, workers and processes.
 *
 * <p>Everything here is a plain value or an interface. Nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.protocol.messaging;

import org.jspecify.annotations.NullMarked;
