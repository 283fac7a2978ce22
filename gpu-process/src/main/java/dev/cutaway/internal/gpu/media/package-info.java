/**
 * The surfaces that players and plugins fill: colour conversion, and the command buffer's decoder. The GPU
 * process's sequence owns them; nothing blocks, and no pixel is touched before a capture.
 */
@NullMarked
package dev.cutaway.internal.gpu.media;

import org.jspecify.annotations.NullMarked;
