/**
 * The {@code cutaway} command: one small class for each subcommand, which reads flags and calls the other modules.
 * A command runs on the main thread, and may block it.
 */
@NullMarked
package dev.cutaway.internal.cli;

import org.jspecify.annotations.NullMarked;
