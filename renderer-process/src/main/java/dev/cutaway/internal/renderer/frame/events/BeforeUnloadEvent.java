package dev.cutaway.internal.renderer.frame.events;

import dev.cutaway.internal.renderer.events.Event;
import dev.cutaway.internal.renderer.events.EventInit;
import dev.cutaway.internal.renderer.script.JsValue;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.Setter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

/** Lets a page <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-beforeunloadevent-interface">ask the user to stay</a>. */
@WebInterface("BeforeUnloadEvent")
public final class BeforeUnloadEvent extends Event {
    private String returnValue = "";

    public BeforeUnloadEvent() {
        super("beforeunload", EventInit.CANCELABLE);
    }

    public boolean asksToStay() {
        return defaultPrevented() || !returnValue.isEmpty();
    }

    @Getter
    String returnValue() {
        return returnValue;
    }

    @Setter
    void setReturnValue(String text) {
        returnValue = text;
    }

    @Override
    protected void handlerReturned(JsValue result) {
        if (!result.isNullish()) {
            preventDefault();
        }
    }
}
