package dev.cutaway.internal.renderer.core.clone;

import dev.cutaway.internal.protocol.messaging.MovedObject;
import dev.cutaway.internal.protocol.messaging.PortDescriptor;
import dev.cutaway.internal.protocol.messaging.SerializedValue;
import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsConvertible;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.TransferableObject;
import dev.cutaway.ipc.wire.WireLimits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/** What <a href="https://html.spec.whatwg.org/#structuredserializewithtransfer">moves</a> with one message. */
final class TransferList {
    /** A port is two pipes. */
    private static final int MAX_PORTS = WireLimits.MAX_HANDLES / 2;

    /** A TransformStream has the most: one for each side. */
    private static final int PORTS_OF_AN_OBJECT = 2;

    private final Realm realm;
    private final List<JsObject> buffers = new ArrayList<>();
    private final List<MovablePort> ports = new ArrayList<>();
    private final List<PlatformObject> objects = new ArrayList<>();

    TransferList(Realm realm, List<JsValue> values) {
        this.realm = realm;
        if (new HashSet<>(values).size() < values.size()) {
            throw DomException.dataClone("The transfer list has the same object twice.");
        }
        values.forEach(value -> add(Conversions.toObject(value)));
        if (ports.size() + PORTS_OF_AN_OBJECT * objects.size() > MAX_PORTS) {
            throw DomException.dataClone("A message can move %d ports at most, or %d other objects."
                    .formatted(MAX_PORTS, MAX_PORTS / PORTS_OF_AN_OBJECT));
        }
    }

    private void add(JsObject object) {
        PlatformObject platform = object.unwrap(PlatformObject.class).orElse(null);
        if (object.kind() == JsObject.Kind.ARRAY_BUFFER) {
            buffers.add(object);
        } else if (platform instanceof MovablePort port) {
            ports.add(port);
        } else if (platform instanceof TransferableObject) {
            objects.add(platform);
        } else {
            throw DomException.dataClone("The transfer list has a value that cannot be transferred.");
        }
    }

    /** Those that the value names by their place, in the order in which the receiver makes them. */
    List<JsConvertible> references() {
        return Stream.<JsConvertible>concat(ports.stream(), objects.stream()).toList();
    }

    /** Detaches everything, or else nothing. */
    TransferableMessage moveWith(SerializedValue value) {
        if (buffers.stream().anyMatch(JsObject::isDetached) || ports.stream().anyMatch(MovablePort::isDetached)) {
            throw DomException.dataClone("The transfer list has an object that is already detached.");
        }
        if (buffers.stream().anyMatch(JsObject::isPinned)) {
            throw JsError.type("The ArrayBuffer is not detachable and could not be transferred.");
        }
        objects.forEach(object -> ((TransferableObject) object).checkTransferable());
        buffers.forEach(JsObject::detach);
        List<MovedObject> moved = objects.stream().map(this::move).toList();
        return new TransferableMessage(value, moveOut(ports), moved);
    }

    private MovedObject move(PlatformObject object) {
        // Making the fields of one may lock another of the list, as a TransformStream does its sides.
        ((TransferableObject) object).checkTransferable();
        List<?> fields = ((TransferableObject) object).transferFields();
        List<MovablePort> own = fields.stream()
                .filter(MovablePort.class::isInstance)
                .map(MovablePort.class::cast)
                .toList();
        byte[] bytes = new ValueWriter(realm, own, false)
                .serialize(realm.newArray(fields))
                .bytes();
        return new MovedObject(realm.interfaceOf(object), bytes, moveOut(own));
    }

    private static List<PortDescriptor> moveOut(List<MovablePort> ports) {
        return ports.stream().map(MovablePort::moveOut).toList();
    }
}
