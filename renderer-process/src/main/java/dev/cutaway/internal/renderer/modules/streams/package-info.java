/**
 * Readable streams with the default controller and reader, which is what the bodies of requests and responses need.
 * A stream belongs to its scope's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.streams;

import org.jspecify.annotations.NullMarked;
