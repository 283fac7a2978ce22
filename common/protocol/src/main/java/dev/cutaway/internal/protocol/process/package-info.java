/**
 * The first interface of a renderer process, from which all its others are managed.
 */
@NullMarked
package dev.cutaway.internal.protocol.process;

import org.jspecify.annotations.NullMarked;
