/**
 * The embed element, which loads a manifest and speaks to an instance in a plugin process. The document's sequence
 * owns it, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.plugin;

import org.jspecify.annotations.NullMarked;
