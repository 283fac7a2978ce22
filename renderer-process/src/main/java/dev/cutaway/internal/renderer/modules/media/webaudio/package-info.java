/**
 * A small Web Audio: oscillators, buffer sources and gains, pulled in blocks of 128 frames. The document's
 * sequence owns a graph and renders it, where a browser has a thread for that; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.media.webaudio;

import org.jspecify.annotations.NullMarked;
