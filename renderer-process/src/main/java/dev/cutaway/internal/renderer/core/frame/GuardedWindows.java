package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import java.util.Optional;

/** For script that outranks every origin. */
public final class GuardedWindows {
    private GuardedWindows() {}

    /** The window behind a WindowProxy or a Location, if it is in this process. */
    public static Optional<Window> behind(OriginGuardedObject guarded) {
        return guarded instanceof WindowProxy proxy
                ? proxy.frame().window()
                : ((LocationProxy) guarded).crossOriginReceiver().window();
    }
}
