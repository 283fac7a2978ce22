/**
 * Typed names for what several processes talk about. The browser gives out all of them.
 */
@NullMarked
package dev.cutaway.internal.protocol.ids;

import org.jspecify.annotations.NullMarked;
