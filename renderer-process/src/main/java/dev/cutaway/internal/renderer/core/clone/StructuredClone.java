package dev.cutaway.internal.renderer.core.clone;

import dev.cutaway.internal.protocol.messaging.SerializedValue;
import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsConvertible;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.ipc.wire.MalformedMessageException;
import dev.cutaway.ipc.wire.WireLimits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Copies script values between realms, threads and processes. */
public final class StructuredClone {
    private StructuredClone() {}

    /** Serializes a value to be kept, which therefore moves and shares nothing, or throws a DataCloneError. */
    public static SerializedValue serialize(Realm realm, JsValue value) {
        return new ValueWriter(realm, List.of(), true).serialize(value);
    }

    /** Serializes a value, and only if that succeeds detaches the ports and buffers of the transfer list. */
    public static TransferableMessage serialize(Realm realm, JsValue value, List<JsValue> transfer) {
        if (new HashSet<>(transfer).size() < transfer.size()) {
            throw DomException.dataClone("The transfer list has the same object twice.");
        }
        List<MovablePort> ports = new ArrayList<>();
        List<JsObject> buffers = new ArrayList<>();
        for (JsValue each : transfer) {
            JsObject object = Conversions.toObject(each);
            if (object.kind() == JsObject.Kind.ARRAY_BUFFER) {
                buffers.add(object);
            } else if (object.className().equals("ReadableStream")) {
                ((GlobalScope) realm.host()).notSimulated("the transfer of a ReadableStream");
                throw DomException.dataClone("Cutaway cannot transfer a ReadableStream.");
            } else {
                ports.add(object.unwrap(MovablePort.class)
                        .orElseThrow(() ->
                                DomException.dataClone("The transfer list has a value that cannot be transferred.")));
            }
        }
        if (ports.size() > WireLimits.MAX_HANDLES / 2) {
            throw DomException.dataClone("A message can move " + WireLimits.MAX_HANDLES / 2 + " ports at most.");
        }
        SerializedValue serialized = new ValueWriter(realm, ports, false).serialize(value);
        if (buffers.stream().anyMatch(JsObject::isDetached) || ports.stream().anyMatch(MovablePort::isDetached)) {
            throw DomException.dataClone("The transfer list has an object that is already detached.");
        }
        buffers.forEach(JsObject::detach);
        return new TransferableMessage(
                serialized, ports.stream().map(MovablePort::moveOut).toList());
    }

    /** The transfer list of a {@code postMessage} call, which is given either as it is or among options. */
    public static List<JsValue> transferList(Optional<JsValue> listOrOptions) {
        return listOrOptions
                .map(value -> value instanceof JsObject list && list.isIterable()
                        ? list.toList()
                        : Dictionary.of(value).list("transfer"))
                .orElse(List.of());
    }

    /** The value in this realm, or nothing if the bytes are malformed. */
    public static Optional<JsValue> deserialize(Realm realm, byte[] bytes, List<? extends JsConvertible> ports) {
        try {
            return Optional.of(new ValueReader(realm, bytes, ports).read());
        } catch (MalformedMessageException | ScriptException malformed) {
            return Optional.empty();
        }
    }
}
