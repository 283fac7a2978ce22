/**
 * Message events, ports and broadcast channels. A port owns its two pipes until it is closed or moves on.
 * Everything belongs to its scope's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.messaging;

import org.jspecify.annotations.NullMarked;
