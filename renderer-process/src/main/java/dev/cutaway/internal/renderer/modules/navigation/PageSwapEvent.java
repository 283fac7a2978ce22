package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import java.util.Optional;

/** Tells a document that <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-pageswapevent-interface">another is about to take its place</a>. */
@WebInterface("PageSwapEvent")
final class PageSwapEvent extends Event {
    private final Optional<NavigationActivation> activation;

    PageSwapEvent(Optional<NavigationActivation> activation) {
        super("pageswap");
        this.activation = activation;
    }

    @Constructor
    PageSwapEvent(String type, Dictionary init) {
        super(type, init);
        activation = init.object("activation", NavigationActivation.class);
    }

    @Getter
    Optional<NavigationActivation> activation() {
        return activation;
    }

    /** There are no view transitions. */
    @Getter
    JsValue viewTransition() {
        return JsNullish.NULL;
    }
}
