/**
 * The animation worklet's thread, its global scopes and their modules. The page's sequence fetches the modules, and the
 * worklet's own parses and runs them. Nothing blocks, and nothing exists before a page adds a module.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.worklet;

import org.jspecify.annotations.NullMarked;
