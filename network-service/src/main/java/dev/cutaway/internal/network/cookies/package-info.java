/**
 * The cookie jar and the rules for reading and writing it. The network service's one sequence owns the jar, and
 * nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.network.cookies;

import org.jspecify.annotations.NullMarked;
