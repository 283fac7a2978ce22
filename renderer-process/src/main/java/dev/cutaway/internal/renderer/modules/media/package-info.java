/**
 * What media elements, Web Audio and Encrypted Media share. The document's sequence owns it, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.media;

import org.jspecify.annotations.NullMarked;
