/**
 * How Cutaway's own runtime builds objects whose constructors the public API hides, and watches messages.
 *
 * <p>Its one variable is set once, while a class is initialised. Nothing blocks.
 */
@NullMarked
package dev.cutaway.ipc.internal.access;

import org.jspecify.annotations.NullMarked;
