package dev.cutaway.internal.renderer.core.frame.events;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;

/** {@code pageshow} and {@code pagehide}, which say whether the back/forward cache is involved. */
@WebInterface("PageTransitionEvent")
public final class PageTransitionEvent extends Event {
    private final boolean persisted;

    public PageTransitionEvent(String type, boolean persisted) {
        super(type, EventInit.BUBBLES_AND_CANCELABLE);
        this.persisted = persisted;
    }

    @Constructor
    PageTransitionEvent(String type, Dictionary init) {
        super(type, init);
        persisted = init.flag("persisted");
    }

    @Getter
    boolean persisted() {
        return persisted;
    }
}
