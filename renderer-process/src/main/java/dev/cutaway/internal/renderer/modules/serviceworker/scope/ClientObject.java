package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import dev.cutaway.internal.protocol.serviceworker.ClientInfo;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerHost;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import java.util.Optional;

/** https://w3c.github.io/ServiceWorker/#client-interface */
@WebInterface("Client")
public class ClientObject extends PlatformObject {
    final ServiceWorkerHost host;
    final ClientInfo info;

    ClientObject(ServiceWorkerHost host, ClientInfo info) {
        this.host = host;
        this.info = info;
    }

    @Getter
    final String id() {
        return info.id();
    }

    @Getter
    final String url() {
        return info.url().href();
    }

    @Getter
    final ClientInfo.Type type() {
        return info.type();
    }

    @Getter
    final ClientInfo.FrameType frameType() {
        return info.frameType();
    }

    @Operation
    final void postMessage(Realm realm, JsValue value, Optional<JsValue> transferOrOptions) {
        host.postMessageToClient(
                info.id(), StructuredClone.serialize(realm, value, StructuredClone.transferList(transferOrOptions)));
    }
}
