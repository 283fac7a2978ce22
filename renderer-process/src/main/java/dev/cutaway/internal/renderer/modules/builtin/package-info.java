/** What scripts of extensions, Mozilla's sites and the browser's own pages have beyond the web's APIs. The browser owns all state, and nothing blocks. */
@NullMarked
package dev.cutaway.internal.renderer.modules.builtin;

import org.jspecify.annotations.NullMarked;
