/**
 * The {@code navigator} objects, to which other packages add their own members.
 * Each belongs to its scope, and nothing here blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.navigator;

import org.jspecify.annotations.NullMarked;
