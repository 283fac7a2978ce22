/**
 * Reading blobs by events. Each reader owns its state, on its scope's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.filereader;

import org.jspecify.annotations.NullMarked;
