/**
 * HTML's documents and elements, and what they ask of the frame that shows them. A document belongs to
 * its window's sequence. Nothing here blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.html;

import org.jspecify.annotations.NullMarked;
