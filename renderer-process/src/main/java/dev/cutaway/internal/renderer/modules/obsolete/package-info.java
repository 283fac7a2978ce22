/** What HTML keeps for old pages, and <a href="https://html.spec.whatwg.org/multipage/obsolete.html">defines to do nothing</a>. It has no state, and nothing blocks. */
@NullMarked
package dev.cutaway.internal.renderer.modules.obsolete;

import org.jspecify.annotations.NullMarked;
