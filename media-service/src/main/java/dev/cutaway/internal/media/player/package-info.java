/**
 * The player: it asks a page for samples, has them decrypted and decoded, and presents them by the audio clock.
 * The media service's one sequence owns it, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.media.player;

import org.jspecify.annotations.NullMarked;
