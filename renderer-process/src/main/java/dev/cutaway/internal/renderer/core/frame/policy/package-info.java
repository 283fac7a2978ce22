/**
 * What a renderer decides about its frames, as pure functions, and the reasons that they give.
 * Nothing here has state or blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.frame.policy;

import org.jspecify.annotations.NullMarked;
