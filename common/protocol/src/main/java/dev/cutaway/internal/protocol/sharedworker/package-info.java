/**
 * Shared workers: a document asks the browser for one, and the browser starts it or hands it the port. These are values
 * and interfaces, and none of their calls blocks.
 */
@NullMarked
package dev.cutaway.internal.protocol.sharedworker;

import org.jspecify.annotations.NullMarked;
