package dev.cutaway.internal.renderer.webapi.cookies;

import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.internal.renderer.script.idl.Exposure;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.PartialInterface;

/** Gives a window or a service worker its {@code cookieStore}. */
@PartialInterface(value = GlobalScope.class, exposed = Exposure.WINDOW_AND_SERVICE_WORKER, secure = true)
final class CookieMembers {
    private CookieMembers() {}

    @Getter(replaceable = true)
    static CookieStore cookieStore(GlobalScope self) {
        return self.supplements().get(CookieStore.class, () -> new CookieStore(self));
    }
}
