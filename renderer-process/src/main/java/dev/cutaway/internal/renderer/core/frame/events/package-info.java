/**
 * The events that tell a window of navigation. They are plain objects of their scope, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.frame.events;

import org.jspecify.annotations.NullMarked;
