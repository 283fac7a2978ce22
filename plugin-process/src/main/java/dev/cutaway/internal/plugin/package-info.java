/**
 * The plugin process, which hosts one instance of one module. Its one sequence owns everything, and blocks only on
 * the sync calls for files.
 */
@NullMarked
package dev.cutaway.internal.plugin;

import org.jspecify.annotations.NullMarked;
