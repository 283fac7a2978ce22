package dev.cutaway.internal.renderer.modules.navigator;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.frame.Window;

/** A window's way to its navigator. */
@PartialInterface(Window.class)
final class WindowNavigator {
    private WindowNavigator() {}

    @Getter
    static Navigator navigator(Window self) {
        return self.supplements().get(Navigator.class, () -> new Navigator(self));
    }

    @Getter
    static Navigator clientInformation(Window self) {
        return navigator(self);
    }
}
