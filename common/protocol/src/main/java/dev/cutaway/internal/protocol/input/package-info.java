/**
 * A widget is what one renderer shows of a tab: a local root frame, with the same-process frames below it. These
 * interfaces carry its size, focus and input. The browser owns the routing; only {@code getSize} blocks.
 */
@NullMarked
package dev.cutaway.internal.protocol.input;

import org.jspecify.annotations.NullMarked;
