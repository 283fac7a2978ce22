/**
 * A document's view: which stages are dirty, what is scrolled where, and what runs at each frame.
 * A {@code FrameView} owns them for one document, on the main thread. Only asking a new widget for its size may block.
 */
@NullMarked
package dev.cutaway.internal.renderer.rendering.view;

import org.jspecify.annotations.NullMarked;
