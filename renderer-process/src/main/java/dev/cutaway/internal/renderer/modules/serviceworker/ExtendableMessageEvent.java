package dev.cutaway.internal.renderer.modules.serviceworker;

import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.messaging.MessagePort;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Origin;
import java.util.List;
import java.util.Optional;

/** https://w3c.github.io/ServiceWorker/#extendablemessageevent-interface */
@WebInterface(value = "ExtendableMessageEvent", exposed = Exposure.SERVICE_WORKER)
public final class ExtendableMessageEvent extends ExtendableEvent {
    private final JsValue data;
    private final Origin origin;
    private final Optional<ClientObject> source;
    private final JsObject ports;

    private ExtendableMessageEvent(
            Optional<JsValue> data, Origin origin, Optional<ClientObject> source, JsObject ports) {
        super(data.isPresent() ? "message" : "messageerror", EventInit.PLAIN);
        this.data = data.orElse(JsNullish.NULL);
        this.origin = origin;
        this.source = source;
        this.ports = ports;
    }

    static ExtendableMessageEvent of(GlobalScope scope, TransferableMessage message, Optional<ClientObject> source) {
        List<MessagePort> ports = MessagePort.adopt(scope, message);
        return new ExtendableMessageEvent(
                StructuredClone.deserialize(scope.realm(), message.value().bytes(), ports),
                scope.origin(),
                source,
                scope.realm().newArray(ports).freeze());
    }

    @Getter
    JsValue data() {
        return data;
    }

    @Getter
    String origin() {
        return origin.toString();
    }

    @Getter
    Optional<ClientObject> source() {
        return source;
    }

    @Getter
    JsObject ports() {
        return ports;
    }
}
