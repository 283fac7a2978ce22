/**
 * {@code localStorage} and {@code sessionStorage}. The browser owns the data, and a renderer keeps one copy of each area that it uses.
 * The first use of an area blocks until that copy has arrived.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.storage;

import org.jspecify.annotations.NullMarked;
