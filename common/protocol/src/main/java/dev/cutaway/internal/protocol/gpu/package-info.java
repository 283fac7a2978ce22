/**
 * What renderers and the browser say to the GPU process: compositor frames, paint records, and what the screen shows.
 * Only interfaces and immutable values; the GPU process owns the surfaces and all pixels.
 */
@NullMarked
package dev.cutaway.internal.protocol.gpu;

import org.jspecify.annotations.NullMarked;
