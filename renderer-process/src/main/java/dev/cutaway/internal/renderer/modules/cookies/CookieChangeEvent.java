package dev.cutaway.internal.renderer.modules.cookies;

import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.network.CookieChange;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** https://cookiestore.spec.whatwg.org/#CookieChangeEvent */
@WebInterface(value = "CookieChangeEvent", secure = true)
public final class CookieChangeEvent extends Event {
    private final CookieChange change;

    CookieChangeEvent(CookieChange change) {
        super("change");
        this.change = change;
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

    @Getter
    List<Map<String, Object>> changed() {
        return change.removed() ? List.of() : List.of(describe(change.cookie(), false));
    }

    @Getter
    List<Map<String, Object>> deleted() {
        return change.removed() ? List.of(describe(change.cookie(), true)) : List.of();
    }
}
