/**
 * The modules that come with Cutaway. They use nothing but the public API, and so serve as its examples.
 */
@NullMarked
package dev.cutaway.internal.plugin.bundled;

import org.jspecify.annotations.NullMarked;
