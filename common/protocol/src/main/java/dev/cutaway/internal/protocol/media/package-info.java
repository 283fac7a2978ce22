/**
 * What pages, the media service and the CDM say to each other, and the buffers that they share. A writer belongs
 * to the sequence that made it; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.protocol.media;

import org.jspecify.annotations.NullMarked;
