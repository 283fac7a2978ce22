/**
 * The ground floor, which knows nothing of the renderer above it.
 * JavaScript as the rest of the renderer sees it: values, realms, callbacks and exceptions, with no
 * word of the engine. All of it belongs to its scope's sequence, and blocks only while script runs.
 */
@NullMarked
package dev.cutaway.internal.renderer.bindings;

import org.jspecify.annotations.NullMarked;
