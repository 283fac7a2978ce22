package dev.cutaway.internal.renderer.modules.cookies;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Optional;

/** Gives a window or a service worker its {@code cookieStore}. As in Chromium, a removed frame has none. */
@PartialInterface(GlobalScope.class)
final class CookieMembers {
    private CookieMembers() {}

    @Getter
    static Optional<CookieStore> cookieStore(GlobalScope self) {
        return self.isDetached()
                ? Optional.empty()
                : Optional.of(self.supplements().get(CookieStore.class, () -> new CookieStore(self)));
    }
}
