package dev.cutaway.internal.renderer.modules.serviceworker;

import dev.cutaway.internal.protocol.serviceworker.ClientInfo;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerHost;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Optional;

/** https://w3c.github.io/ServiceWorker/#client-interface */
@WebInterface(value = "WindowClient", exposed = Exposure.SERVICE_WORKER)
public final class ClientObject extends PlatformObject {
    private final ServiceWorkerHost host;
    private final ClientInfo info;

    ClientObject(ServiceWorkerHost host, ClientInfo info) {
        this.host = host;
        this.info = info;
    }

    @Getter
    String id() {
        return info.id();
    }

    @Getter
    String url() {
        return info.url().href();
    }

    @Getter
    String type() {
        return "window";
    }

    @Getter
    String frameType() {
        return info.topLevel() ? "top-level" : "nested";
    }

    @Getter
    String visibilityState() {
        return info.visible() ? "visible" : "hidden";
    }

    @Operation
    void postMessage(Realm realm, JsValue value, Optional<JsValue> transferOrOptions) {
        host.postMessageToClient(
                info.id(), StructuredClone.serialize(realm, value, StructuredClone.transferList(transferOrOptions)));
    }

    /** Browsers allow it only after a click on a notification, and there are none here. */
    @Operation
    JsPromise focus(Realm realm) {
        return JsPromise.rejected(realm, new DomException("InvalidAccessError", "Not allowed to focus a window."));
    }

    @Operation
    JsPromise navigate(@Current GlobalScope scope) {
        scope.notSimulated("WindowClient.navigate");
        throw DomException.notSupported("Cutaway does not simulate WindowClient.navigate.");
    }
}
