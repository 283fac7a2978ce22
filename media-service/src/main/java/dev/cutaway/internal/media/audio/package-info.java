/**
 * The simulated audio device, which pulls from every stream's ring and mixes them. The media service's one
 * sequence owns all of it, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.media.audio;

import org.jspecify.annotations.NullMarked;
