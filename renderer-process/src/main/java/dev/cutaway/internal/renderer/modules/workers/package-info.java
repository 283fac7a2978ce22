/**
 * Workers. Each has a sequence and a script engine of its own in its owner's process, and shares no object with it.
 * A worker blocks in {@code importScripts}; its owner never waits for it.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.workers;

import org.jspecify.annotations.NullMarked;
