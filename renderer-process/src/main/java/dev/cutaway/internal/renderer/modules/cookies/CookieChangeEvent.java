package dev.cutaway.internal.renderer.modules.cookies;

import dev.cutaway.internal.protocol.network.CookieChange;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;

/** https://cookiestore.spec.whatwg.org/#CookieChangeEvent */
@WebInterface("CookieChangeEvent")
public final class CookieChangeEvent extends Event {
    private final CookieChanges changes;

    CookieChangeEvent(Realm realm, CookieChange change) {
        super("change", EventInit.PLAIN);
        changes = CookieChanges.of(realm, change);
    }

    @Constructor
    CookieChangeEvent(Realm realm, String type, Dictionary init) {
        super(type, init);
        changes = CookieChanges.of(realm, init);
    }

    @Getter
    JsObject changed() {
        return changes.changed();
    }

    @Getter
    JsObject deleted() {
        return changes.deleted();
    }
}
