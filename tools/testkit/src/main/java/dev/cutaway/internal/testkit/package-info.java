/**
 * The text and files with which the test kit explains a run.
 *
 * <p>Each object belongs to one test, on its thread. Only writing the inspector's file blocks.
 */
@NullMarked
package dev.cutaway.internal.testkit;

import org.jspecify.annotations.NullMarked;
