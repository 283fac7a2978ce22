package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.rendering.style.AnimationMilestone;

/** Says that a CSS transition started or ended. */
@WebInterface("TransitionEvent")
public final class TransitionEvent extends Event {
    private final AnimationMilestone milestone;

    TransitionEvent(AnimationMilestone milestone) {
        super(milestone.type(), EventInit.BUBBLES);
        this.milestone = milestone;
    }

    @Getter
    String propertyName() {
        return milestone.name();
    }

    @Getter
    double elapsedTime() {
        return milestone.elapsedSeconds();
    }
}
