package dev.cutaway.internal.renderer.modules.cookies;

import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.network.CookieChange;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The two lists of an event about cookies: https://cookiestore.spec.whatwg.org/#prepare-lists */
public record CookieChanges(JsObject changed, JsObject deleted) {
    public static CookieChanges of(Realm realm, CookieChange change) {
        JsObject one = realm.newArray(List.of(describe(change.cookie(), change.removed())))
                .freeze();
        JsObject none = realm.newArray(List.of()).freeze();
        return change.removed() ? new CookieChanges(none, one) : new CookieChanges(one, none);
    }

    public static CookieChanges of(Realm realm, Dictionary init) {
        return new CookieChanges(
                realm.newArray(init.list("changed")).freeze(),
                realm.newArray(init.list("deleted")).freeze());
    }

    /** A CookieListItem, with the members that Chromium adds to the standard's. */
    static Map<String, Object> describe(Cookie cookie, boolean removed) {
        Map<String, Object> item = new LinkedHashMap<>();
        item.put("domain", cookie.hostOnly() ? JsNullish.NULL : cookie.domain());
        item.put("name", cookie.name());
        item.put("partitioned", cookie.partition().isPresent());
        item.put("path", cookie.path());
        item.put(
                "sameSite", cookie.sameSite() == Cookie.SameSite.UNSPECIFIED ? Cookie.SameSite.LAX : cookie.sameSite());
        item.put("secure", cookie.secure());
        if (!removed) {
            item.put("expires", cookie.expires());
            item.put("value", cookie.value());
        }
        return item;
    }
}
