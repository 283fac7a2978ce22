package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import java.util.Optional;

/** Says that <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-navigationcurrententrychangeevent-interface">the current entry</a> is another, or has another state. */
@WebInterface("NavigationCurrentEntryChangeEvent")
final class NavigationCurrentEntryChangeEvent extends Event {
    private final Optional<HistoryHandling> navigationType;
    private final NavigationHistoryEntry from;

    NavigationCurrentEntryChangeEvent(Optional<HistoryHandling> navigationType, NavigationHistoryEntry from) {
        super("currententrychange");
        this.navigationType = navigationType;
        this.from = from;
    }

    @Constructor
    NavigationCurrentEntryChangeEvent(String type, Dictionary init) {
        super(type, init);
        from = init.object("from", NavigationHistoryEntry.class)
                .orElseThrow(() -> JsError.type("The member 'from' is required."));
        navigationType = init.value("navigationType")
                .filter(value -> !value.isNullish())
                .map(value -> Conversions.toEnum(value, HistoryHandling.values()));
    }

    @Getter
    Optional<HistoryHandling> navigationType() {
        return navigationType;
    }

    @Getter
    NavigationHistoryEntry from() {
        return from;
    }
}
