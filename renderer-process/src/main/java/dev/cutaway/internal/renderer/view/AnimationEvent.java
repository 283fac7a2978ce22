package dev.cutaway.internal.renderer.view;

import dev.cutaway.internal.renderer.events.Event;
import dev.cutaway.internal.renderer.events.EventInit;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
import dev.cutaway.internal.renderer.style.AnimationMilestone;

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
