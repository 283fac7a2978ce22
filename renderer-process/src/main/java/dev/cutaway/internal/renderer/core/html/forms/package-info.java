/**
 * <a href="https://html.spec.whatwg.org/#forms">Forms</a>: their controls, and their submission as far as the
 * request that the frame is asked to navigate with. They belong to their document's sequence and never block.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.html.forms;

import org.jspecify.annotations.NullMarked;
