package dev.cutaway.internal.renderer.modules.navigator;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.frame.Frame;

/** {@code navigator.userActivation}. */
@WebInterface("UserActivation")
final class UserActivation extends PlatformObject {
    private final Frame frame;

    UserActivation(Frame frame) {
        this.frame = frame;
    }

    @Getter
    boolean hasBeenActive() {
        return frame.hasBeenActive();
    }

    @Getter
    boolean isActive() {
        return frame.isActive();
    }
}
