/** The Push API, as pages and workers see it. */
@NullMarked
package dev.cutaway.internal.renderer.modules.push;

import org.jspecify.annotations.NullMarked;
