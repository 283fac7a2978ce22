/**
 * The roof: joins the script engine, rendering and the modules to the core. It may touch every floor, and no floor
 * knows it. The main sequence owns its state, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.platform;

import org.jspecify.annotations.NullMarked;
