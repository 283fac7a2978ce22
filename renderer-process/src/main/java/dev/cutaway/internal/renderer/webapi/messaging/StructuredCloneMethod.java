package dev.cutaway.internal.renderer.webapi.messaging;

import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.internal.renderer.script.Dictionary;
import dev.cutaway.internal.renderer.script.DomException;
import dev.cutaway.internal.renderer.script.JsValue;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.PartialInterface;
import dev.cutaway.internal.renderer.webapi.clone.StructuredClone;

/** The global <a href="https://html.spec.whatwg.org/multipage/structured-data.html#dom-structuredclone">structuredClone</a>. */
@PartialInterface(GlobalScope.class)
final class StructuredCloneMethod {
    private StructuredCloneMethod() {}

    @Operation
    static JsValue structuredClone(GlobalScope self, JsValue value, Dictionary options) {
        TransferableMessage copy = StructuredClone.serialize(self.realm(), value, options.list("transfer"));
        return StructuredClone.deserialize(self.realm(), copy.value().bytes(), MessagePort.adopt(self, copy))
                .orElseThrow(() -> DomException.dataClone("The value could not be cloned."));
    }
}
