package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventInit;

/** https://w3c.github.io/ServiceWorker/#installevent-interface */
@WebInterface("InstallEvent")
final class InstallEvent extends ExtendableEvent {
    InstallEvent() {
        super("install", EventInit.PLAIN);
    }

    @Constructor
    InstallEvent(String type, Dictionary init) {
        super(type, init);
    }
}
