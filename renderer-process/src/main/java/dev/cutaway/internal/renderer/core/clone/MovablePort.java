package dev.cutaway.internal.renderer.core.clone;

import dev.cutaway.internal.protocol.messaging.PortDescriptor;
import dev.cutaway.internal.renderer.bindings.JsConvertible;

/** What a transfer list needs of a MessagePort. */
public interface MovablePort extends JsConvertible {
    /** Whether the port has been closed or has moved already. */
    boolean isDetached();

    /** Gives up the port's pipes, with the messages that still wait in them. */
    PortDescriptor moveOut();
}
