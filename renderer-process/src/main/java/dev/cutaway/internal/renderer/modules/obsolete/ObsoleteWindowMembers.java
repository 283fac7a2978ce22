package dev.cutaway.internal.renderer.modules.obsolete;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.frame.Window;

/** What remains of Netscape's event capturing, and of Internet Explorer's way to its host. */
@PartialInterface(Window.class)
final class ObsoleteWindowMembers {
    private ObsoleteWindowMembers() {}

    @Operation
    static void captureEvents(Window self) {}

    @Operation
    static void releaseEvents(Window self) {}

    @Getter
    static External external(Window self) {
        return self.supplements().get(External.class, External::new);
    }
}
