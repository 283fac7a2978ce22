/**
 * The audio and video elements, each of which drives a player in the media service. The document's sequence owns
 * them, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.media.element;

import org.jspecify.annotations.NullMarked;
