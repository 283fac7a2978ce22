/**
 * BroadcastChannel. The browser carries its messages. A channel belongs to its scope's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.broadcast;

import org.jspecify.annotations.NullMarked;
