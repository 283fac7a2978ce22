package dev.cutaway.internal.renderer.core.frame.events;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;

/** Comes <a href="https://html.spec.whatwg.org/multipage/browsing-the-web.html#reveal">before the first frame</a> of a new or restored document. */
@WebInterface("PageRevealEvent")
public final class PageRevealEvent extends Event {
    public PageRevealEvent() {
        super("pagereveal");
    }

    @Constructor
    PageRevealEvent(String type, Dictionary init) {
        super(type, init);
    }

    /** There are no view transitions. */
    @Getter
    JsValue viewTransition() {
        return JsNullish.NULL;
    }
}
