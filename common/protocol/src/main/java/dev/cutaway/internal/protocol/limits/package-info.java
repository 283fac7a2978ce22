/**
 * How the browser and its renderers stop a page that does something without end.
 * Each rate belongs to the sequence that counts it, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.protocol.limits;

import org.jspecify.annotations.NullMarked;
