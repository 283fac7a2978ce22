package dev.cutaway.internal.renderer.modules.screen;

import dev.cutaway.internal.protocol.frame.WindowPlacement;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.frame.Window;

/** One of a window's <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#browser-interface-elements">bars</a>. A popup window has none, and any other has all. */
@WebInterface("BarProp")
final class BarProp extends PlatformObject {
    private final Window window;

    BarProp(Window window) {
        this.window = window;
    }

    @Getter
    boolean visible() {
        return window.placement().filter(WindowPlacement::hasBars).isPresent();
    }
}
