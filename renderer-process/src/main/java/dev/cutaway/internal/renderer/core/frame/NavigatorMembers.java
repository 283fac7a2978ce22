package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.modules.navigator.Navigator;

/** What {@code navigator} knows through its frame. */
@PartialInterface(Navigator.class)
final class NavigatorMembers {
    private NavigatorMembers() {}

    @Getter
    static UserActivation userActivation(Navigator self) {
        Window window = (Window) self.scope();
        return window.supplements().get(UserActivation.class, () -> new UserActivation(window.frame()));
    }
}
