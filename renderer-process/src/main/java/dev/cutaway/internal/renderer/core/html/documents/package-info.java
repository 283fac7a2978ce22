/**
 * Makes HTML documents, with the right class for each element, and gives them HTML's members. It holds
 * no state of its own and never blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.html.documents;

import org.jspecify.annotations.NullMarked;
