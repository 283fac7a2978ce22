package dev.cutaway.internal.renderer.modules.navigator;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;

/** A window's <a href="https://html.spec.whatwg.org/multipage/system-state.html#the-navigator-object">navigator</a>. */
@WebInterface("Navigator")
public final class Navigator extends NavigatorBase {
    public Navigator(GlobalScope window) {
        super(window);
    }

    @Getter
    boolean cookieEnabled() {
        return true;
    }

    @Getter
    String vendor() {
        return "";
    }

    @Getter
    int maxTouchPoints() {
        return 0;
    }
}
