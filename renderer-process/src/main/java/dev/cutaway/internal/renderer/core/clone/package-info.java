/**
 * <a href="https://html.spec.whatwg.org/multipage/structured-data.html">Structured clone</a>: script values to bytes and back.
 * It keeps no state between calls. Serializing runs the page's getters, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.clone;

import org.jspecify.annotations.NullMarked;
