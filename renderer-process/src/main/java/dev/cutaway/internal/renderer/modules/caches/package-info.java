/**
 * The caches object of windows and workers. The entries stay in the browser; these objects belong to their scope's
 * sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.caches;

import org.jspecify.annotations.NullMarked;
