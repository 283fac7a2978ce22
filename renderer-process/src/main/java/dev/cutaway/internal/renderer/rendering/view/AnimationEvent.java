package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.rendering.style.AnimationMilestone;

/** Says that a CSS animation started or ended. */
@WebInterface("AnimationEvent")
public final class AnimationEvent extends Event {
    private final AnimationMilestone milestone;

    private AnimationEvent(AnimationMilestone milestone) {
        super(milestone.type(), EventInit.BUBBLES);
        this.milestone = milestone;
    }

    static Event of(AnimationMilestone milestone) {
        return milestone.type().startsWith("animation")
                ? new AnimationEvent(milestone)
                : new TransitionEvent(milestone);
    }

    @Getter
    String animationName() {
        return milestone.name();
    }

    @Getter
    double elapsedTime() {
        return milestone.elapsedSeconds();
    }
}
