/**
 * What generated bindings implement and an engine consumes: tables of members, and calls to them.
 * Nothing here has state of its own or blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.bindings.members;

import org.jspecify.annotations.NullMarked;
