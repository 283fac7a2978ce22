/**
 * CSS as text and values: parsing, the properties that Cutaway knows, shorthands, media queries and interpolation.
 * It knows no elements. Values are immutable, so the compositor's sequence may read them too; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.rendering.css;

import org.jspecify.annotations.NullMarked;
