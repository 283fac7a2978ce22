package dev.cutaway.internal.renderer.webapi.messaging;

import dev.cutaway.internal.protocol.messaging.PortDescriptor;
import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.internal.renderer.script.PlatformObject;
import dev.cutaway.internal.renderer.script.idl.Constructor;
import dev.cutaway.internal.renderer.script.idl.Current;
import dev.cutaway.internal.renderer.script.idl.Exposure;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

/** Makes <a href="https://html.spec.whatwg.org/multipage/web-messaging.html#message-channels">two entangled ports</a>. */
@WebInterface(value = "MessageChannel", exposed = Exposure.EVERYWHERE)
final class MessageChannel extends PlatformObject {
    private final MessagePort port1;
    private final MessagePort port2;

    @Constructor
    MessageChannel(@Current GlobalScope scope) {
        PortDescriptor.Pair pair = PortDescriptor.entangle();
        port1 = new MessagePort(scope, pair.first());
        port2 = new MessagePort(scope, pair.second());
    }

    @Getter
    MessagePort port1() {
        return port1;
    }

    @Getter
    MessagePort port2() {
        return port2;
    }
}
