/**
 * The first stage: the cascade gives each element of a document its computed style, and starts its animations.
 * A {@code StyleEngine} owns one document's sheets and styles, on the main thread. Nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.rendering.style;

import org.jspecify.annotations.NullMarked;
