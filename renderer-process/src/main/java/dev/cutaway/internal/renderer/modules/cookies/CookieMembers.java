package dev.cutaway.internal.renderer.modules.cookies;

import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;

/** Gives a window or a service worker its {@code cookieStore}. */
@PartialInterface(value = GlobalScope.class, exposed = Exposure.WINDOW_AND_SERVICE_WORKER, secure = true)
final class CookieMembers {
    private CookieMembers() {}

    @Getter(replaceable = true)
    static CookieStore cookieStore(GlobalScope self) {
        return self.supplements().get(CookieStore.class, () -> new CookieStore(self));
    }
}
