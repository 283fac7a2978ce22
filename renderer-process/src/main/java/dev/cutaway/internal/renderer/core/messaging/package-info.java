/**
 * Message events and ports. A port owns its two pipes until it is closed or moves on.
 * Everything belongs to its scope's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.messaging;

import org.jspecify.annotations.NullMarked;
