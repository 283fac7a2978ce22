package dev.cutaway.internal.renderer.modules.cookies;

import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.network.RestrictedCookieManager;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.core.dom.Document;
import java.util.Optional;

/** https://html.spec.whatwg.org/multipage/dom.html#dom-document-cookie */
@PartialInterface(Document.class)
final class DocumentCookie {
    private DocumentCookie() {}

    @Getter
    static String cookie(Document self) {
        return cookiesOf(self)
                .flatMap(cookies -> cookies.callAndWait(manager -> manager.getAllForUrl(cookies.url())))
                .map(Cookie::serialize)
                .orElse("");
    }

    @Setter
    static void setCookie(Document self, String line) {
        cookiesOf(self)
                .ifPresent(cookies -> cookies.callAndWait(manager ->
                        manager.setCookieFromString(cookies.url(), new RestrictedCookieManager.CookieLine(line))));
    }

    /** A document that no window shows has none. */
    private static Optional<ScopeCookies> cookiesOf(Document document) {
        return document.hasWindow() && !document.scope().isDetached()
                ? Optional.of(ScopeCookies.of(document.scope()))
                : Optional.empty();
    }
}
