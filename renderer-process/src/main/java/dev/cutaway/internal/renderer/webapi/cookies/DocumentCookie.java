package dev.cutaway.internal.renderer.webapi.cookies;

import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.network.RestrictedCookieManager;
import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.PartialInterface;
import dev.cutaway.internal.renderer.script.idl.Setter;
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
