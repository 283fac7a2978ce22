/**
 * The top floor: one package for each web API that a page can do without. A module may touch the floors below, and
 * another module as long as no cycle forms. Only {@code platform} names a module from outside, and a module is loaded
 * when a page first uses it.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules;

import org.jspecify.annotations.NullMarked;
