package dev.cutaway.internal.renderer.frame.events;

import dev.cutaway.internal.renderer.events.Event;
import dev.cutaway.internal.renderer.events.EventInit;
import dev.cutaway.internal.renderer.script.Dictionary;
import dev.cutaway.internal.renderer.script.idl.Constructor;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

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
