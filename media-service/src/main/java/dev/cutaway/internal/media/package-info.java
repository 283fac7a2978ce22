/**
 * The media service's entry point. Its one sequence owns the audio device and all players, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.media;

import org.jspecify.annotations.NullMarked;
