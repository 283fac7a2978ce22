package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.frame.Window;

/** A window's way to its navigation. */
@PartialInterface(Window.class)
final class WindowNavigation {
    private WindowNavigation() {}

    @Getter
    static Navigation navigation(Window self) {
        return NavigationDriver.of(self).navigation();
    }
}
