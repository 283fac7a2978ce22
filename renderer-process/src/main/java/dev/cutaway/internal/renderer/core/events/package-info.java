/**
 * <a href="https://dom.spec.whatwg.org/#events">DOM events</a>: targets, listeners, dispatch and the
 * common event classes. A target belongs to its scope's sequence; dispatch runs script and never blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.events;

import org.jspecify.annotations.NullMarked;
