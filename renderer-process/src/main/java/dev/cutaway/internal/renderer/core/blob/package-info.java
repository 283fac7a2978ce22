/**
 * Blobs, files and their URLs. A blob's bytes live in the renderer and travel by value.
 * The browser owns the URLs; making one blocks until it has been registered there.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.blob;

import org.jspecify.annotations.NullMarked;
