package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.core.dom.Element;

/**
 * The start or end of an animation or a transition, which the page hears of as an event of this type.
 *
 * @param name the keyframes' name, or the property's
 */
public record AnimationMilestone(Element target, String type, String name, double elapsedSeconds) {}
