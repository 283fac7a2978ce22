package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import dev.cutaway.internal.protocol.network.CookieChange;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.modules.cookies.CookieChanges;

/** https://cookiestore.spec.whatwg.org/#ExtendableCookieChangeEvent */
@WebInterface("ExtendableCookieChangeEvent")
public final class ExtendableCookieChangeEvent extends ExtendableEvent {
    private final CookieChanges changes;

    ExtendableCookieChangeEvent(Realm realm, CookieChange change) {
        super("cookiechange", EventInit.PLAIN);
        changes = CookieChanges.of(realm, change);
    }

    @Constructor
    ExtendableCookieChangeEvent(Realm realm, String type, Dictionary init) {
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
