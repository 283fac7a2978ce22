/**
 * How a navigation starts in a renderer, and how its outcome becomes a document.
 * The browser owns every navigation; a renderer only asks and obeys.
 */
@NullMarked
package dev.cutaway.internal.protocol.navigation;

import org.jspecify.annotations.NullMarked;
