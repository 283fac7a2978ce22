/**
 * <a href="https://w3c.github.io/hr-time/">Time</a> as scripts measure it, which is simulated time. The entries belong
 * to a scope's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.performance;

import org.jspecify.annotations.NullMarked;
